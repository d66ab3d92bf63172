<site>
  <page slug="thistle"><heading>Lark slate</heading><code>Fennel, russet</code></page>
  <page slug="pine">
    <para>Lotus coral</para>
    <quote>Garnet violet</quote>
    <heading>Fern iris</heading>
    <para>Pine plover</para>
    <aside>Vetch holly</aside>
    <quote>Rowan nickel</quote>
  </page>
  <page slug="marsh"/>
  <page slug="hazel">
    <caption>Slate tansy</caption>
    <para>Thistle otter</para>
    <para>Tundra poppy</para>
    <para>Heron birch</para>
  </page>
  <page slug="fennel"><para>Teal dune</para><caption>Reed, zinc</caption><code>Birch drift</code></page>
  <page slug="quill"><heading>Fern tansy</heading><aside>Kestrel ember</aside></page>
  <page slug="larch">
    <para>Umber olive</para>
    <heading>Grove dune</heading>
    <quote>Alder clover</quote>
    <para>Nutmeg kestrel</para>
    <quote>Dahlia clover</quote>
    <quote>Violet larch</quote>
  </page>
  <page slug="sorrel">
    <heading>Lichen sorrel</heading>
    <para>Acorn pebble</para>
    <quote>Ivory elm</quote>
    <code>Poppy, fjord</code>
  </page>
  <page slug="olive"/>
  <page slug="wren"><heading>Pebble violet</heading><para>Drift alder</para><para>Moth, ember</para></page>
  <page slug="kestrel"><caption>Clover &amp; tundra</caption><para>Larch teal</para></page>
  <page slug="holly">
    <aside>Indigo saffron</aside>
    <code>Kestrel, maple</code>
    <quote>Dune nettle</quote>
    <para>Ember lotus</para>
    <aside>Yarrow walnut</aside>
    <para>Kelp reed</para>
  </page>
</site>
