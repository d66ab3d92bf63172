<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:excerpt="http://wordpress.org/export/1.2/excerpt/" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
 <channel>
  <title>Slow Roads</title>
  <wp:wxr_version>1.2</wp:wxr_version>
  <wp:author>
   <wp:author_id>2</wp:author_id>
   <wp:author_login><![CDATA[aeklund]]></wp:author_login>
   <wp:author_email><![CDATA[aeklund@example.org]]></wp:author_email>
   <wp:author_display_name><![CDATA[Amara Eklund]]></wp:author_display_name>
   <wp:author_first_name><![CDATA[Amara]]></wp:author_first_name>
   <wp:author_last_name><![CDATA[Eklund]]></wp:author_last_name>
  </wp:author>
  <wp:author>
   <wp:author_id>5</wp:author_id>
   <wp:author_login><![CDATA[bfontaine]]></wp:author_login>
   <wp:author_email><![CDATA[bfontaine@example.org]]></wp:author_email>
   <wp:author_display_name><![CDATA[Bela Fontaine]]></wp:author_display_name>
   <wp:author_first_name><![CDATA[Bela]]></wp:author_first_name>
   <wp:author_last_name><![CDATA[Fontaine]]></wp:author_last_name>
  </wp:author>
  <wp:author>
   <wp:author_id>8</wp:author_id>
   <wp:author_login><![CDATA[cgupta]]></wp:author_login>
   <wp:author_email><![CDATA[cgupta@example.org]]></wp:author_email>
   <wp:author_display_name><![CDATA[Chen Gupta]]></wp:author_display_name>
   <wp:author_first_name><![CDATA[Chen]]></wp:author_first_name>
   <wp:author_last_name><![CDATA[Gupta]]></wp:author_last_name>
  </wp:author>
  <wp:category>
   <wp:term_id>11</wp:term_id>
   <wp:category_nicename><![CDATA[travel]]></wp:category_nicename>
   <wp:cat_name><![CDATA[Travel]]></wp:cat_name>
  </wp:category>
  <wp:category>
   <wp:term_id>13</wp:term_id>
   <wp:category_nicename><![CDATA[food-drink]]></wp:category_nicename>
   <wp:cat_name><![CDATA[Food and Drink]]></wp:cat_name>
  </wp:category>
  <wp:category>
   <wp:term_id>15</wp:term_id>
   <wp:category_nicename><![CDATA[news]]></wp:category_nicename>
   <wp:cat_name><![CDATA[Club News]]></wp:cat_name>
  </wp:category>
  <wp:category>
   <wp:term_id>17</wp:term_id>
   <wp:category_nicename><![CDATA[how-to]]></wp:category_nicename>
   <wp:cat_name><![CDATA[How To]]></wp:cat_name>
  </wp:category>
  <item>
   <title>Stone garden</title>
   <link>https://blog.example.org/?p=102</link>
   <dc:creator><![CDATA[aeklund]]></dc:creator>
   <content:encoded><![CDATA[<p>Meadow lantern quiet canal orchard river kettle stone north &amp; more.</p>]]></content:encoded>
   <excerpt:encoded><![CDATA[]]></excerpt:encoded>
   <wp:post_id>102</wp:post_id>
   <wp:post_date><![CDATA[2020-01-06 11:24:56]]></wp:post_date>
   <wp:post_date_gmt><![CDATA[2020-01-06 11:24:56]]></wp:post_date_gmt>
   <wp:post_modified_gmt><![CDATA[2020-01-06 11:24:56]]></wp:post_modified_gmt>
   <wp:post_name><![CDATA[stone-garden]]></wp:post_name>
   <wp:status><![CDATA[publish]]></wp:status>
   <wp:post_parent>0</wp:post_parent>
   <wp:post_type><![CDATA[post]]></wp:post_type>
   <category domain="category" nicename="travel"><![CDATA[Travel]]></category>
   <category domain="post_tag" nicename="night-train"><![CDATA[night train]]></category>
   <category domain="post_tag" nicename="winter"><![CDATA[winter]]></category>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_edit_last]]></wp:meta_key>
    <wp:meta_value><![CDATA[11]]></wp:meta_value>
   </wp:postmeta>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_thumbnail_id]]></wp:meta_key>
    <wp:meta_value><![CDATA[2534]]></wp:meta_value>
   </wp:postmeta>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_yoast_wpseo_metadesc]]></wp:meta_key>
    <wp:meta_value><![CDATA[Timber bridge early stone river orchard]]></wp:meta_value>
   </wp:postmeta>
   <wp:comment>
    <wp:comment_id>42</wp:comment_id>
    <wp:comment_author><![CDATA[Keiko]]></wp:comment_author>
    <wp:comment_author_email><![CDATA[keiko@example.org]]></wp:comment_author_email>
    <wp:comment_date><![CDATA[2020-01-06 12:30:56]]></wp:comment_date>
    <wp:comment_date_gmt><![CDATA[2020-01-06 12:30:56]]></wp:comment_date_gmt>
    <wp:comment_content><![CDATA[Field kettle north canal orchard stone river!]]></wp:comment_content>
    <wp:comment_approved><![CDATA[1]]></wp:comment_approved>
    <wp:comment_type><![CDATA[comment]]></wp:comment_type>
    <wp:comment_parent>0</wp:comment_parent>
   </wp:comment>
   <wp:comment>
    <wp:comment_id>45</wp:comment_id>
    <wp:comment_author><![CDATA[Rana]]></wp:comment_author>
    <wp:comment_author_email><![CDATA[rana@example.org]]></wp:comment_author_email>
    <wp:comment_date><![CDATA[2020-01-06 18:19:56]]></wp:comment_date>
    <wp:comment_date_gmt><![CDATA[2020-01-06 18:19:56]]></wp:comment_date_gmt>
    <wp:comment_content><![CDATA[Early garden harbour journey field!]]></wp:comment_content>
    <wp:comment_approved><![CDATA[1]]></wp:comment_approved>
    <wp:comment_type><![CDATA[comment]]></wp:comment_type>
    <wp:comment_parent>42</wp:comment_parent>
   </wp:comment>
   <wp:comment>
    <wp:comment_id>47</wp:comment_id>
    <wp:comment_author><![CDATA[Oksana]]></wp:comment_author>
    <wp:comment_author_email><![CDATA[oksana@example.org]]></wp:comment_author_email>
    <wp:comment_date><![CDATA[2020-01-06 22:48:56]]></wp:comment_date>
    <wp:comment_date_gmt><![CDATA[2020-01-06 22:48:56]]></wp:comment_date_gmt>
    <wp:comment_content><![CDATA[Kettle island early meadow!]]></wp:comment_content>
    <wp:comment_approved><![CDATA[0]]></wp:comment_approved>
    <wp:comment_type><![CDATA[comment]]></wp:comment_type>
    <wp:comment_parent>0</wp:comment_parent>
   </wp:comment>
  </item>
  <item>
   <title>Amber orchard quiet</title>
   <link>https://blog.example.org/?p=105</link>
   <dc:creator><![CDATA[aeklund]]></dc:creator>
   <content:encoded><![CDATA[]]></content:encoded>
   <excerpt:encoded><![CDATA[]]></excerpt:encoded>
   <wp:post_id>105</wp:post_id>
   <wp:post_date><![CDATA[2020-01-10 11:41:22]]></wp:post_date>
   <wp:post_date_gmt><![CDATA[2020-01-10 11:41:22]]></wp:post_date_gmt>
   <wp:post_modified_gmt><![CDATA[2020-01-10 11:41:22]]></wp:post_modified_gmt>
   <wp:post_name><![CDATA[amber-orchard-quiet]]></wp:post_name>
   <wp:status><![CDATA[inherit]]></wp:status>
   <wp:post_parent>0</wp:post_parent>
   <wp:post_type><![CDATA[attachment]]></wp:post_type>
   <wp:attachment_url><![CDATA[https://blog.example.org/uploads/amber-orchard-quiet.jpg]]></wp:attachment_url>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_edit_last]]></wp:meta_key>
    <wp:meta_value><![CDATA[17]]></wp:meta_value>
   </wp:postmeta>
  </item>
  <item>
   <title>Meadow lantern north winter</title>
   <link>https://blog.example.org/?p=108</link>
   <dc:creator><![CDATA[bfontaine]]></dc:creator>
   <content:encoded><![CDATA[<p>Journey north delta meadow lantern quiet island field &amp; more.</p>]]></content:encoded>
   <excerpt:encoded><![CDATA[journey garden field river]]></excerpt:encoded>
   <wp:post_id>108</wp:post_id>
   <wp:post_date><![CDATA[2020-01-14 09:28:46]]></wp:post_date>
   <wp:post_date_gmt><![CDATA[2020-01-14 09:28:46]]></wp:post_date_gmt>
   <wp:post_modified_gmt><![CDATA[2020-01-14 09:28:46]]></wp:post_modified_gmt>
   <wp:post_name><![CDATA[meadow-lantern-north-winter]]></wp:post_name>
   <wp:status><![CDATA[publish]]></wp:status>
   <wp:post_parent>0</wp:post_parent>
   <wp:post_type><![CDATA[post]]></wp:post_type>
   <category domain="category" nicename="food-drink"><![CDATA[Food and Drink]]></category>
   <category domain="category" nicename="news"><![CDATA[Club News]]></category>
   <category domain="post_tag" nicename="bread"><![CDATA[bread]]></category>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_edit_last]]></wp:meta_key>
    <wp:meta_value><![CDATA[14]]></wp:meta_value>
   </wp:postmeta>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_yoast_wpseo_metadesc]]></wp:meta_key>
    <wp:meta_value><![CDATA[Orchard timber bridge winter river lantern]]></wp:meta_value>
   </wp:postmeta>
   <wp:comment>
    <wp:comment_id>49</wp:comment_id>
    <wp:comment_author><![CDATA[Greta]]></wp:comment_author>
    <wp:comment_author_email><![CDATA[greta@example.org]]></wp:comment_author_email>
    <wp:comment_date><![CDATA[2020-01-14 11:24:46]]></wp:comment_date>
    <wp:comment_date_gmt><![CDATA[2020-01-14 11:24:46]]></wp:comment_date_gmt>
    <wp:comment_content><![CDATA[Early river stone!]]></wp:comment_content>
    <wp:comment_approved><![CDATA[1]]></wp:comment_approved>
    <wp:comment_type><![CDATA[comment]]></wp:comment_type>
    <wp:comment_parent>0</wp:comment_parent>
   </wp:comment>
  </item>
  <item>
   <title>Field meadow</title>
   <link>https://blog.example.org/?p=111</link>
   <dc:creator><![CDATA[bfontaine]]></dc:creator>
   <content:encoded><![CDATA[<p>Paper lantern amber garden delta stone winter &amp; more.</p>]]></content:encoded>
   <excerpt:encoded><![CDATA[]]></excerpt:encoded>
   <wp:post_id>111</wp:post_id>
   <wp:post_date><![CDATA[2020-01-18 19:10:46]]></wp:post_date>
   <wp:post_date_gmt><![CDATA[0000-00-00 00:00:00]]></wp:post_date_gmt>
   <wp:post_modified_gmt><![CDATA[2020-01-18 19:10:46]]></wp:post_modified_gmt>
   <wp:post_name><![CDATA[]]></wp:post_name>
   <wp:status><![CDATA[draft]]></wp:status>
   <wp:post_parent>0</wp:post_parent>
   <wp:post_type><![CDATA[page]]></wp:post_type>
   <wp:postmeta>
    <wp:meta_key><![CDATA[_edit_last]]></wp:meta_key>
    <wp:meta_value><![CDATA[14]]></wp:meta_value>
   </wp:postmeta>
  </item>
 </channel>
</rss>
