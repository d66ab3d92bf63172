<films>
  <film><title>Pine elm</title><credit role="director">Émile Pell</credit></film>
  <film><title>Nutmeg tundra</title><credit role="actor">Dov Birch</credit></film>
  <film>
    <title>Coral dune</title>
    <credit role="composer">Vik Hale</credit>
    <credit role="actor">Ulla Orr</credit>
    <credit role="actor">Quin Abbot</credit>
    <credit role="actor">Lev Lund</credit>
    <credit role="actor">Suki Birch</credit>
  </film>
  <film><title>Cedar fjord</title></film>
  <film>
    <title>Saffron larch</title>
    <credit role="director">Lev Dunmore</credit>
    <credit role="actor">Oona Sato</credit>
    <credit role="actor">Vik Quist</credit>
  </film>
  <film>
    <title>Mango cobalt</title>
    <credit role="actor">Émile Yates</credit>
    <credit role="writer">Kira Voss</credit>
    <credit role="actor">Rafa Ito</credit>
    <credit role="director">Cleo Sato</credit>
    <credit role="actor">Cleo Wick</credit>
  </film>
  <film><title>Wren plover</title><credit role="writer">Suki Quist</credit><credit role="actor">Xia Eklund</credit></film>
  <film><title>Thistle sorrel</title><credit role="actor">Ines Quist</credit></film>
  <film><title>Onyx kelp</title><credit role="director">Oona Moss</credit></film>
  <film>
    <title>Russet gorse</title>
    <credit role="director">Finn Ueda</credit>
    <credit role="actor">Quin Hale</credit>
    <credit role="actor">Mona Orr</credit>
  </film>
  <film>
    <title>Pine, indigo</title>
    <credit role="composer">Anouk Hale</credit>
    <credit role="actor">Yuri Quist</credit>
    <credit role="actor">Émile Kovar</credit>
    <credit role="actor">Oona Kovar</credit>
    <credit role="actor">Ada Nakai</credit>
  </film>
  <film>
    <title>Poppy jade</title>
    <credit role="actor">Edda Quist</credit>
    <credit role="writer">Cleo Pell</credit>
    <credit role="actor">Wren Eklund</credit>
    <credit role="director">Vik Voss</credit>
    <credit role="actor">Quin Wick</credit>
  </film>
  <film><title>Garnet hazel</title><credit role="writer">Pia Müller</credit><credit role="actor">Ines Corvin</credit></film>
  <film><title>Maple mango</title></film>
</films>
