<?xml version="1.0" encoding="UTF-8"?>
<rss xmlns:g="http://base.google.com/ns/1.0" version="2.0">
  <channel>
    <title>Harbour Goods</title>
    <link>https://shop.example</link>
    <description>All products</description>
    <item>
      <g:id>KE-1000</g:id>
      <title>Studio Kettle 69</title>
      <link>https://shop.example/p/ke-1000</link>
      <g:image_link>https://img.example/c9b5dfe5.jpg</g:image_link>
      <g:additional_image_link>https://img.example/30947856.jpg</g:additional_image_link>
      <g:additional_image_link>https://img.example/47306d0f.jpg</g:additional_image_link>
      <g:availability>in_stock</g:availability>
      <g:price>99.50 EUR</g:price>
      <g:brand>Alder</g:brand>
      <g:gtin>4796336034511</g:gtin>
      <g:mpn>KE-1000</g:mpn>
      <g:product_type>Home &gt; Kitchen &gt; Kettles</g:product_type>
      <g:product_detail>
        <g:section_name>General</g:section_name>
        <g:attribute_name>Material</g:attribute_name>
        <g:attribute_value>Cotton</g:attribute_value>
      </g:product_detail>
      <g:product_detail>
        <g:section_name>General</g:section_name>
        <g:attribute_name>Colour</g:attribute_name>
        <g:attribute_value>Olive</g:attribute_value>
      </g:product_detail>
      <g:shipping>
        <g:country>DE</g:country>
        <g:service>Standard</g:service>
        <g:price>4.95 EUR</g:price>
      </g:shipping>
    </item>
    <item>
      <g:id>TE-1013</g:id>
      <title>Trail Tent 11</title>
      <link>https://shop.example/p/te-1013</link>
      <g:image_link>https://img.example/d79be068.jpg</g:image_link>
      <g:availability>in_stock</g:availability>
      <g:price>93.95 EUR</g:price>
      <g:sale_price>74.90 EUR</g:sale_price>
      <g:brand>Finch &amp; Co</g:brand>
      <g:gtin>4216529688781</g:gtin>
      <g:mpn>TE-1013</g:mpn>
      <g:product_type>Outdoor &gt; Tents</g:product_type>
      <g:product_detail>
        <g:section_name>General</g:section_name>
        <g:attribute_name>Material</g:attribute_name>
        <g:attribute_value>Cotton</g:attribute_value>
      </g:product_detail>
      <g:product_detail>
        <g:section_name>General</g:section_name>
        <g:attribute_name>Colour</g:attribute_name>
        <g:attribute_value>Red</g:attribute_value>
      </g:product_detail>
      <g:product_detail>
        <g:section_name>Service</g:section_name>
        <g:attribute_name>Warranty</g:attribute_name>
        <g:attribute_value>4 years</g:attribute_value>
      </g:product_detail>
      <g:shipping>
        <g:country>DE</g:country>
        <g:service>Standard</g:service>
        <g:price>4.95 EUR</g:price>
      </g:shipping>
      <g:shipping>
        <g:country>AT</g:country>
        <g:service>Standard</g:service>
        <g:price>0.00 EUR</g:price>
      </g:shipping>
    </item>
    <item>
      <g:id>LA-1026</g:id>
      <title>Trail Lamp 37</title>
      <link>https://shop.example/p/la-1026</link>
      <g:image_link>https://img.example/667e4544.jpg</g:image_link>
      <g:additional_image_link>https://img.example/47409987.jpg</g:additional_image_link>
      <g:availability>out_of_stock</g:availability>
      <g:price>48.99 EUR</g:price>
      <g:brand>Northgate</g:brand>
      <g:mpn>LA-1026</g:mpn>
      <g:product_type>Home &gt; Lighting &gt; Desk Lamps</g:product_type>
      <g:shipping>
        <g:country>DE</g:country>
        <g:service>Standard</g:service>
        <g:price>12.90 EUR</g:price>
      </g:shipping>
    </item>
    <item>
      <g:id>KE-1039</g:id>
      <title>Trail Kettle 68</title>
      <link>https://shop.example/p/ke-1039</link>
      <g:image_link>https://img.example/4a4d6676.jpg</g:image_link>
      <g:availability>in_stock</g:availability>
      <g:price>45.00 EUR</g:price>
      <g:brand>Kestrel</g:brand>
      <g:gtin>4895518578285</g:gtin>
      <g:mpn>KE-1039</g:mpn>
      <g:product_type>Home &gt; Kitchen &gt; Kettles</g:product_type>
      <g:product_detail>
        <g:section_name>General</g:section_name>
        <g:attribute_name>Material</g:attribute_name>
        <g:attribute_value>Nylon</g:attribute_value>
      </g:product_detail>
      <g:shipping>
        <g:country>DE</g:country>
        <g:service>Express</g:service>
        <g:price>0.00 EUR</g:price>
      </g:shipping>
    </item>
  </channel>
</rss>
