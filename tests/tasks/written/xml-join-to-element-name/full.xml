<shop>
  <items>
    <item><name>Walnut slate</name><rate>hemp</rate></item>
    <item><rate>olive</rate><name>Willow, nickel</name></item>
    <item><name>Tansy iris</name><rate>lichen</rate></item>
    <item><rate>amber</rate><name>Dahlia saffron</name></item>
    <item><name>Onyx nickel</name><rate>olive</rate></item>
    <item><name>Coral hemp</name><rate>mango</rate></item>
    <item><rate>poppy</rate><name>Basalt ivory</name></item>
    <item><name>Ivory egret</name><rate>amber</rate></item>
    <item><name>Russet larch</name><rate>tansy</rate></item>
    <item><name>Hazel clover</name><rate>olive</rate></item>
    <item><rate>quill</rate><name>Mango flint</name></item>
    <item><rate>mango</rate><name>Thistle delta</name></item>
    <item><name>Rowan, nutmeg</name><rate>tansy</rate></item>
    <item><rate>tansy</rate><name>Nutmeg fern</name></item>
    <item><rate>tansy</rate><name>Thistle, brook</name></item>
    <item><rate>mango</rate><name>Hazel nettle</name></item>
    <item><name>Umber mango</name><rate>tansy</rate></item>
    <item><name>Dahlia alder</name><rate>olive</rate></item>
  </items>
  <rates>
    <lichen percent="40"/>
    <poppy percent="32"/>
    <quill percent="23"/>
    <mango percent="20"/>
    <olive percent="24"/>
    <amber percent="18"/>
    <hemp percent="16"/>
    <tansy percent="8"/>
  </rates>
</shop>
