<tickets>
  <ticket id="T4912">
    <comment>sedge</comment>
    <comment>poppy</comment>
    <attachment name="nickel.png"/>
    <attachment name="otter.png"/>
    <attachment name="fjord.png"/>
    <comment>thistle</comment>
    <comment>ivory</comment>
    <comment>dahlia</comment>
    <comment>lotus</comment>
    <comment>flint</comment>
    <subject>Russet, larch</subject>
    <attachment name="sorrel.png"/>
  </ticket>
  <ticket id="T5538">
    <comment>lichen</comment>
    <comment>gorse</comment>
    <subject>Poppy moth</subject>
    <attachment name="delta.png"/>
    <attachment name="yarrow.png"/>
    <comment>zinc</comment>
  </ticket>
  <ticket id="T8346"><comment>nettle</comment><subject>Quartz ivory</subject></ticket>
  <ticket id="T4624"><attachment name="tundra.png"/><subject>Drift walnut</subject></ticket>
  <ticket id="T6434">
    <attachment name="teal.png"/>
    <comment>alder</comment>
    <attachment name="vetch.png"/>
    <subject>Basalt olive</subject>
    <attachment name="nutmeg.png"/>
    <comment>cedar</comment>
    <attachment name="hemp.png"/>
  </ticket>
  <ticket id="T3669">
    <comment>opal</comment>
    <comment>indigo</comment>
    <subject>Acorn pebble</subject>
    <comment>acorn</comment>
    <comment>drift</comment>
    <comment>pebble</comment>
    <comment>ginger</comment>
    <comment>birch</comment>
    <comment>fern</comment>
    <attachment name="violet.png"/>
    <comment>kestrel</comment>
    <attachment name="tansy.png"/>
    <comment>basalt</comment>
    <comment>bramble</comment>
  </ticket>
  <ticket id="T8071"><comment>mango</comment><subject>Sedge &amp; umber</subject></ticket>
  <ticket id="T5831"><attachment name="dune.png"/><subject>Umber fennel</subject></ticket>
  <ticket id="T6162">
    <subject>Juniper opal</subject>
    <comment>moth</comment>
    <comment>willow</comment>
    <attachment name="clover.png"/>
    <attachment name="pine.png"/>
    <comment>elm</comment>
    <attachment name="brook.png"/>
    <attachment name="iris.png"/>
  </ticket>
  <ticket id="T7551">
    <comment>lark</comment>
    <comment>hazel</comment>
    <comment>wren</comment>
    <comment>russet</comment>
    <comment>onyx</comment>
    <comment>olive</comment>
    <subject>Ginger, wren</subject>
    <comment>cobalt</comment>
  </ticket>
  <ticket id="T7754">
    <comment>grove</comment>
    <comment>egret</comment>
    <comment>reed</comment>
    <comment>juniper</comment>
    <comment>aspen</comment>
    <comment>umber</comment>
    <comment>heron</comment>
    <comment>jade</comment>
    <comment>garnet</comment>
    <subject>Cobalt maple</subject>
    <attachment name="marsh.png"/>
    <comment>slate</comment>
    <attachment name="larch.png"/>
    <comment>quill</comment>
  </ticket>
  <ticket id="T261">
    <subject>Slate lark</subject>
    <comment>walnut</comment>
    <attachment name="plover.png"/>
    <comment>maple</comment>
  </ticket>
  <ticket id="T7131">
    <comment>rowan</comment>
    <attachment name="amber.png"/>
    <subject>Zinc iris</subject>
    <attachment name="ember.png"/>
    <attachment name="fennel.png"/>
    <attachment name="holly.png"/>
    <comment>coral</comment>
  </ticket>
  <ticket id="T7581">
    <comment>saffron</comment>
    <comment>raven</comment>
    <comment>larch</comment>
    <comment>kelp</comment>
    <comment>drift</comment>
    <attachment name="marsh.png"/>
    <comment>quartz</comment>
    <subject>Walnut teal</subject>
    <comment>quill</comment>
    <attachment name="rowan.png"/>
    <comment>acorn</comment>
    <comment>jasper</comment>
    <comment>bramble</comment>
    <comment>rowan</comment>
  </ticket>
</tickets>
