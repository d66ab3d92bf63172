<films>
  <film>
    <title>Sedge onyx</title>
    <credit role="director">Gita Yates</credit>
    <credit role="actor">Zoë Rook</credit>
    <credit role="actor">Anouk Galvez</credit>
  </film>
  <film>
    <title>Russet umber</title>
    <credit role="actor">Xia O'Dea</credit>
    <credit role="writer">Gita Rook</credit>
    <credit role="actor">Dov Corvin</credit>
    <credit role="director">Quin Quist</credit>
    <credit role="actor">Kira Nakai</credit>
  </film>
  <film><title>Kestrel nettle</title><credit role="writer">Lev Galvez</credit><credit role="actor">Yuri Zeller</credit></film>
  <film><title>Delta willow</title><credit role="director">Quin Lund</credit></film>
</films>
