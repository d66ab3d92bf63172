<каталог>
  <товар код="Ж929">
    <名前>Olive alder</名前>
    <unit.price>61.10</unit.price>
    <unit><price>202.99</price></unit>
    <προέλευση><πόλη>Birchford</πόλη></προέλευση>
  </товар>
  <товар код="Ж541">
    <名前>Iris basalt</名前>
    <unit.price>28.99</unit.price>
    <unit><price>404.50</price></unit>
    <προέλευση><πόλη>Flintmouth</πόλη></προέλευση>
  </товар>
  <товар код="Ж780">
    <名前>Marsh tundra</名前>
    <unit.price>469.50</unit.price>
    <unit><price>196.99</price></unit>
    <προέλευση><πόλη>Ploverwick</πόλη></προέλευση>
  </товар>
</каталог>
