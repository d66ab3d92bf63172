<book>
  <dl id="g4503"><dt>vetch</dt><dd>Russet &amp; mango</dd><dt>egret</dt><dd>Wren brook</dd><dt>indigo</dt><dd>Vetch jade</dd></dl>
  <dl id="g8411"><dt>delta</dt><dd>Tundra ember</dd><dt>nettle</dt><dd>Elm raven</dd><dd>Saffron bramble</dd></dl>
  <dl id="g6820"><dt>tundra</dt><dd>Wren russet</dd><dd>Wren gorse</dd><dd>Violet ginger</dd></dl>
  <dl id="g4162">
    <dt>olive</dt>
    <dd>Jade larch</dd>
    <dd>Pebble jasper</dd>
    <dt>reed</dt>
    <dd>Russet walnut</dd>
    <dt>gorse</dt>
    <dd>Tundra fjord</dd>
    <dt>sorrel</dt>
    <dd>Lichen umber</dd>
  </dl>
  <dl id="g6260">
    <dt>grove</dt>
    <dd>Nettle birch</dd>
    <dt>plover</dt>
    <dd>Aspen nettle</dd>
    <dd>Egret jade</dd>
    <dd>Quartz marsh</dd>
  </dl>
  <dl id="g2052"><dt>onyx</dt><dd>Ginger basalt</dd></dl>
  <dl id="g5840">
    <dt>basalt</dt>
    <dd>Lotus juniper</dd>
    <dt>fjord</dt>
    <dd>Alder grove</dd>
    <dd>Mango jasper</dd>
    <dt>brook</dt>
    <dd>Plover kelp</dd>
  </dl>
  <dl id="g1078">
    <dt>willow</dt>
    <dd>Egret larch</dd>
    <dt>violet</dt>
    <dd>Poppy pebble</dd>
    <dd>Aspen willow</dd>
    <dd>Slate grove</dd>
    <dt>juniper</dt>
    <dd>Delta elm</dd>
    <dt>raven</dt>
    <dd>Amber, rowan</dd>
    <dd>Ivory olive</dd>
    <dd>Alder, tundra</dd>
  </dl>
  <dl id="g526"><dt>bramble</dt><dd>Raven drift</dd></dl>
  <dl id="g5302">
    <dt>lotus</dt>
    <dd>Quartz quartz</dd>
    <dt>maple</dt>
    <dd>Maple flint</dd>
    <dd>Teal kestrel</dd>
    <dt>quill</dt>
    <dd>Yarrow fjord</dd>
  </dl>
</book>
