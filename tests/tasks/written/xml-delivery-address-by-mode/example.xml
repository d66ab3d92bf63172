<orders>
  <order no="O514"><mode>pickup</mode><shop><town>Acornstead</town></shop><customer><town>Saffronwick</town></customer></order>
  <order no="O948"><mode>deliver</mode><shop><town>Willowby</town></shop><customer><town>Hempton</town></customer></order>
  <order no="O326"><mode>deliver</mode><shop><town>Deltastead</town></shop><customer><town>Opalwick</town></customer></order>
  <order no="O758"><mode>pickup</mode><shop><town>Nutmegmouth</town></shop><customer><town>Nutmegstead</town></customer></order>
  <order no="O982"><mode>deliver</mode><shop><town>Elmmouth</town></shop><customer><town>Vetchwick</town></customer></order>
  <order no="O693"><mode>pickup</mode><shop><town>Juniperfield</town></shop><customer><town>Fjordby</town></customer></order>
</orders>
