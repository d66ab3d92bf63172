<estate>
  <assets>
    <asset tag="AS6912"><prop value="Birch maple" name="model"/><prop name="colour" value="basalt"/></asset>
    <asset tag="AS1324" holder="u1278">
      <prop value="826" name="room"/>
      <prop value="lotus" name="colour"/>
      <prop name="model" value="Quill iris"/>
    </asset>
    <asset tag="AS5895" holder="u6406">
      <prop name="colour" value="umber"/>
      <prop value="Quartz &amp; fennel" name="model"/>
      <prop value="767" name="room"/>
    </asset>
    <asset tag="AS3644" holder="u1278">
      <prop value="679" name="room"/>
      <prop value="zinc" name="colour"/>
      <prop value="Teal tundra" name="model"/>
    </asset>
    <asset holder="u5857" tag="AS6113">
      <prop name="room" value="481"/>
      <prop value="alder" name="colour"/>
      <prop name="model" value="Yarrow slate"/>
    </asset>
    <asset tag="AS6667" holder="u6406">
      <prop value="632" name="room"/>
      <prop value="nettle" name="colour"/>
      <prop value="Lichen poppy" name="model"/>
    </asset>
    <asset tag="AS7496" holder="u3017"><prop value="Umber willow" name="model"/><prop name="colour" value="reed"/></asset>
    <asset holder="u1278" tag="AS3994">
      <prop name="room" value="195"/>
      <prop value="Tundra lotus" name="model"/>
      <prop value="ember" name="colour"/>
    </asset>
    <asset tag="AS6845">
      <prop value="221" name="room"/>
      <prop value="Iris ember" name="model"/>
      <prop value="onyx" name="colour"/>
    </asset>
    <asset tag="AS7490" holder="u8511">
      <prop value="Tansy willow" name="model"/>
      <prop name="colour" value="brook"/>
      <prop name="room" value="700"/>
    </asset>
    <asset tag="AS2835" holder="u1278">
      <prop value="Wren zinc" name="model"/>
      <prop value="227" name="room"/>
      <prop name="colour" value="marsh"/>
    </asset>
    <asset holder="u607" tag="AS2788">
      <prop name="model" value="Onyx fern"/>
      <prop name="room" value="281"/>
      <prop value="hazel" name="colour"/>
    </asset>
    <asset tag="AS5339" holder="u9220">
      <prop name="colour" value="mango"/>
      <prop value="569" name="room"/>
      <prop name="model" value="Jade quill"/>
    </asset>
    <asset tag="AS8377" holder="u2647">
      <prop name="room" value="373"/>
      <prop value="quartz" name="colour"/>
      <prop name="model" value="Clover &amp; kestrel"/>
    </asset>
    <asset tag="AS6839"><prop name="colour" value="iris"/><prop value="Ember &amp; sorrel" name="model"/></asset>
    <asset tag="AS8063" holder="u3470">
      <prop name="colour" value="fern"/>
      <prop value="Rowan basalt" name="model"/>
      <prop name="room" value="690"/>
    </asset>
    <asset holder="u7252" tag="AS1986"><prop value="Mango umber" name="model"/><prop value="drift" name="colour"/></asset>
    <asset tag="AS1838">
      <prop name="model" value="Tundra, heron"/>
      <prop name="colour" value="juniper"/>
      <prop value="346" name="room"/>
    </asset>
    <asset tag="AS6967" holder="u8511">
      <prop name="model" value="Kelp reed"/>
      <prop name="colour" value="russet"/>
      <prop value="873" name="room"/>
    </asset>
    <asset tag="AS9819" holder="u9220">
      <prop value="Hazel ivory" name="model"/>
      <prop name="room" value="785"/>
      <prop name="colour" value="raven"/>
    </asset>
  </assets>
  <users>
    <user id="u9220">Bram Moss</user>
    <user id="u6406">Ines Yates</user>
    <user id="u8549">Mona Abbot</user>
    <user id="u5651">Oona Thorne</user>
    <user id="u2647">Bodhi Corvin</user>
    <user id="u8511">Pia Voss</user>
    <user id="u7252">Teo Pell</user>
    <user id="u1278">Mona Quist</user>
    <user id="u8305">Ulla Pell</user>
  </users>
</estate>
