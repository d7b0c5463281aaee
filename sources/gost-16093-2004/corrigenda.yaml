# The publisher's corrections that touch a figure. ИУС № 7 2005 concerns the preface only.
format: 1
corrigenda:
  - name: ИУС № 4 2006
    # It also corrects the head of table 7, and gives again the figures of table 5 that wrap onto a second line.
    corrections:
      - { table: a2, row: { d_over: 180, P: 1.5 }, column: P, printed: "0,75", value: "1,5" }
      - { table: a2, row: { d_over: 180, P: 4, class: 6G }, column: D2_ES, printed: "+485", value: "+435" }
  - name: ИУС № 5 2015
    corrections:
      - { table: a2, row: { d_over: 11.2, P: 2, class: 7H }, column: D1_ES, printed: "+455", value: "+475" }
