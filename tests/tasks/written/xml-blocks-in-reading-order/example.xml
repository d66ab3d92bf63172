<site>
  <page slug="tansy">
    <heading>Walnut quartz</heading>
    <para>Brook lotus</para>
    <quote>Alder coral</quote>
    <para>Dune brook</para>
  </page>
  <page slug="birch"><para>Birch birch</para><code>Indigo ginger</code></page>
  <page slug="garnet"><heading>Onyx zinc</heading><quote>Fjord aspen</quote><para>Pine reed</para></page>
</site>
