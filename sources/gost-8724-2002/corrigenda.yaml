# The publisher's corrections that touch a figure. ИУС № 10 2004 concerns the preface, and № 6 2015 the order of pages.
format: 1
corrigenda:
  - name: ИУС № 4 2006
    corrections:
      - { table: 1, add: { d: 6, P: "0,75", series: 1, kind: fine, use: allowed } }
