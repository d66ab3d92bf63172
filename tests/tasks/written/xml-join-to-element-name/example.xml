<shop>
  <items>
    <item><name>Nutmeg juniper</name><rate>hemp</rate></item>
    <item><name>Pine rowan</name><rate>quill</rate></item>
    <item><name>Lichen fern</name><rate>hemp</rate></item>
    <item><name>Thistle gorse</name><rate>onyx</rate></item>
  </items>
  <rates><quill percent="17"/><hemp percent="33"/><onyx percent="39"/></rates>
</shop>
