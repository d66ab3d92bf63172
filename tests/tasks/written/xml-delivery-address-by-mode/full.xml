<orders>
  <order no="O637"><customer><town>Emberford</town></customer><mode>deliver</mode><shop><town>Groveton</town></shop></order>
  <order no="O7081"><customer><town>Onyxwick</town></customer><shop><town>Garnetmouth</town></shop><mode>deliver</mode></order>
  <order no="O1767"><customer><town>Umberby</town></customer><mode>pickup</mode><shop><town>Brookford</town></shop></order>
  <order no="O6720"><shop><town>Hollywick</town></shop><customer><town>Brookby</town></customer><mode>pickup</mode></order>
  <order no="O1386"><customer><town>Larkstead</town></customer><shop><town>Poppystead</town></shop><mode>pickup</mode></order>
  <order no="O8573"><shop><town>Maplewick</town></shop><mode>deliver</mode><customer><town>Jadewick</town></customer></order>
  <order no="O8350"><customer><town>Alderford</town></customer><shop><town>Rowanwick</town></shop><mode>pickup</mode></order>
  <order no="O5895"><mode>deliver</mode><customer><town>Irisfield</town></customer><shop><town>Ploverton</town></shop></order>
  <order no="O7862"><mode>pickup</mode><shop><town>Acornstead</town></shop><customer><town>Quartzmouth</town></customer></order>
  <order no="O4543"><customer><town>Cedarmouth</town></customer><shop><town>Poppywick</town></shop><mode>pickup</mode></order>
  <order no="O1741"><mode>deliver</mode><customer><town>Reedton</town></customer><shop><town>Ravenfield</town></shop></order>
  <order no="O927"><customer><town>Pineton</town></customer><mode>deliver</mode><shop><town>Thistlefield</town></shop></order>
  <order no="O877"><shop><town>Kelpstead</town></shop><customer><town>Birchwick</town></customer><mode>deliver</mode></order>
  <order no="O7157"><shop><town>Alderby</town></shop><customer><town>Mangoton</town></customer><mode>deliver</mode></order>
  <order no="O9895"><mode>deliver</mode><shop><town>Willowmouth</town></shop><customer><town>Maplestead</town></customer></order>
  <order no="O4457"><shop><town>Ivoryford</town></shop><customer><town>Dahliaton</town></customer><mode>pickup</mode></order>
  <order no="O4930"><customer><town>Aspenmouth</town></customer><mode>pickup</mode><shop><town>Driftfield</town></shop></order>
  <order no="O7261"><shop><town>Reedmouth</town></shop><customer><town>Kestrelmouth</town></customer><mode>pickup</mode></order>
  <order no="O2850"><customer><town>Mangofield</town></customer><mode>pickup</mode><shop><town>Kestrelby</town></shop></order>
  <order no="O4803"><customer><town>Kestrelwick</town></customer><shop><town>Tundraford</town></shop><mode>deliver</mode></order>
  <order no="O7012"><mode>deliver</mode><shop><town>Lichenford</town></shop><customer><town>Russetwick</town></customer></order>
</orders>
