<tickets>
  <ticket id="T792">
    <subject>Moth tansy</subject>
    <comment>brook</comment>
    <comment>maple</comment>
    <comment>lotus</comment>
    <attachment name="acorn.png"/>
  </ticket>
  <ticket id="T367"><subject>Aspen hazel</subject><attachment name="onyx.png"/><attachment name="slate.png"/></ticket>
  <ticket id="T404"><subject>Dune larch</subject><comment>fjord</comment></ticket>
  <ticket id="T497">
    <subject>Pine pebble</subject>
    <comment>nettle</comment>
    <comment>teal</comment>
    <attachment name="alder.png"/>
    <attachment name="russet.png"/>
    <attachment name="cedar.png"/>
    <attachment name="opal.png"/>
  </ticket>
</tickets>
