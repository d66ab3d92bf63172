<registry>
  <study>
    <ident><primary>NCT7736</primary><secondary>NCT7736</secondary></ident>
    <export>
      <note>delta</note>
      <count>1</count>
      <owner>Edda Eklund</owner>
      <priority>3</priority>
      <enabled>true</enabled>
      <updated>2025-08-18</updated>
      <code>gorse</code>
      <status>active</status>
      <defaults>
        <type>opal</type>
        <owner>Quin Ueda</owner>
        <count>2</count>
        <updated>2024-03-23</updated>
        <source>gorse</source>
      </defaults>
    </export>
    <notify>
      <id>x7215</id>
      <label>grove</label>
      <version>1</version>
      <name>Amber flint</name>
      <code>walnut</code>
      <level>3</level>
      <note>tundra</note>
      <type>fjord</type>
      <defaults><id>x9275</id><owner>Kira Wick</owner><priority>3</priority><type>nutmeg</type><enabled>false</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>birch</source>
      <note>bramble</note>
      <updated>2023-10-21</updated>
      <owner>Joss Moss</owner>
      <level>2</level>
      <enabled>false</enabled>
      <code>opal</code>
      <defaults>
        <source>tundra</source>
        <name>Ember cobalt</name>
        <id>x5989</id>
        <code>gorse</code>
        <enabled>false</enabled>
      </defaults>
    </network>
    <compliance>
      <updated>2024-10-26</updated>
      <type>rowan</type>
      <label>thistle</label>
      <note>cobalt</note>
      <owner>Edda Farrow</owner>
      <priority>1</priority>
      <version>1</version>
      <count>2</count>
      <defaults><version>1</version><level>2</level><created>2024-10-05</created><count>1</count><priority>5</priority></defaults>
    </compliance>
    <import>
      <owner>Ada Lund</owner>
      <level>1</level>
      <status>active</status>
      <created>2023-11-07</created>
      <label>otter</label>
      <id>x6387</id>
      <type>ivory</type>
      <code>poppy</code>
      <defaults><label>delta</label><count>3</count><level>1</level><owner>Edda Ueda</owner><name>Maple hazel</name></defaults>
    </import>
    <owner>
      <updated>2023-10-17</updated>
      <label>hazel</label>
      <owner>Bodhi Ueda</owner>
      <level>3</level>
      <type>quill</type>
      <source>amber</source>
      <name>Cobalt ginger</name>
      <version>1</version>
      <defaults>
        <note>brook</note>
        <owner>Wren O'Dea</owner>
        <label>drift</label>
        <enabled>true</enabled>
        <name>Maple teal</name>
      </defaults>
    </owner>
    <locale>
      <source>pine</source>
      <version>1</version>
      <name>Violet jasper</name>
      <updated>2024-04-13</updated>
      <code>tansy</code>
      <id>x2851</id>
      <type>opal</type>
      <priority>5</priority>
      <defaults><owner>Gita Pell</owner><note>lotus</note><name>Slate bramble</name><id>x4648</id><level>1</level></defaults>
      <last_seen>Peru</last_seen>
    </locale>
    <policy>
      <name>Nettle plover</name>
      <updated>2025-09-18</updated>
      <source>yarrow</source>
      <level>1</level>
      <created>2024-10-21</created>
      <count>4</count>
      <type>heron</type>
      <label>reed</label>
      <defaults><enabled>true</enabled><id>x2719</id><type>fennel</type><priority>1</priority><name>Otter tundra</name></defaults>
    </policy>
    <sync>
      <status>idle</status>
      <level>1</level>
      <count>3</count>
      <id>x6997</id>
      <note>vetch</note>
      <updated>2025-12-07</updated>
      <type>cedar</type>
      <priority>5</priority>
      <defaults>
        <type>pine</type>
        <source>bramble</source>
        <id>x2663</id>
        <created>2023-05-20</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>vetch</source>
      <code>nickel</code>
      <owner>Xia Müller</owner>
      <updated>2024-01-01</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>4</count>
      <note>egret</note>
      <defaults><status>active</status><level>2</level><version>1</version><count>2</count><type>quill</type></defaults>
    </cache>
    <routing>
      <owner>Anouk Müller</owner>
      <label>quartz</label>
      <source>slate</source>
      <note>hemp</note>
      <status>closed</status>
      <type>quill</type>
      <updated>2025-09-21</updated>
      <priority>5</priority>
      <defaults>
        <level>2</level>
        <count>4</count>
        <created>2023-09-05</created>
        <id>x9911</id>
        <updated>2025-09-08</updated>
      </defaults>
    </routing>
    <audit>
      <label>egret</label>
      <id>x5464</id>
      <updated>2023-02-11</updated>
      <level>1</level>
      <version>1</version>
      <note>cedar</note>
      <code>thistle</code>
      <priority>1</priority>
      <defaults>
        <label>ivory</label>
        <enabled>false</enabled>
        <created>2023-12-17</created>
        <note>bramble</note>
        <owner>Quin Ito</owner>
      </defaults>
    </audit>
    <retention>
      <count>4</count>
      <source>slate</source>
      <enabled>false</enabled>
      <id>x9674</id>
      <level>1</level>
      <version>1</version>
      <label>aspen</label>
      <created>2024-09-25</created>
      <defaults><count>3</count><label>birch</label><enabled>true</enabled><type>birch</type><level>1</level></defaults>
    </retention>
    <flags>
      <label>larch</label>
      <code>indigo</code>
      <created>2025-12-21</created>
      <priority>3</priority>
      <owner>Xia Orr</owner>
      <source>indigo</source>
      <level>2</level>
      <type>indigo</type>
      <defaults>
        <level>3</level>
        <version>1</version>
        <updated>2025-12-23</updated>
        <name>Basalt walnut</name>
        <id>x9138</id>
      </defaults>
    </flags>
    <theme>
      <type>reed</type>
      <note>walnut</note>
      <count>4</count>
      <status>closed</status>
      <label>quill</label>
      <priority>1</priority>
      <version>1</version>
      <created>2024-09-15</created>
      <defaults>
        <created>2023-07-27</created>
        <label>ginger</label>
        <updated>2024-01-04</updated>
        <priority>2</priority>
        <source>yarrow</source>
      </defaults>
    </theme>
    <channel>
      <status>active</status>
      <name>Plover ivory</name>
      <level>2</level>
      <created>2024-12-10</created>
      <version>1</version>
      <label>raven</label>
      <note>olive</note>
      <enabled>true</enabled>
      <defaults>
        <created>2024-03-21</created>
        <name>Yarrow saffron</name>
        <note>onyx</note>
        <source>holly</source>
        <label>walnut</label>
      </defaults>
    </channel>
    <sponsor><name>Coral marsh</name><country>Peru</country></sponsor>
    <sites>
      <site>
        <facility><name>Slate tundra</name><address><city>Indigomouth</city><country>Italy</country></address></facility>
        <export>
          <level>2</level>
          <name>Sorrel poppy</name>
          <source>walnut</source>
          <updated>2024-07-09</updated>
          <enabled>true</enabled>
          <code>ginger</code>
          <priority>4</priority>
          <note>larch</note>
          <defaults><id>x7717</id><updated>2024-04-20</updated><count>2</count><type>jasper</type><note>grove</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT6491</primary><secondary>NCT7736</secondary></ident>
    <export>
      <note>sorrel</note>
      <count>1</count>
      <owner>Finn Rook</owner>
      <priority>2</priority>
      <enabled>true</enabled>
      <updated>2024-08-09</updated>
      <code>nettle</code>
      <status>closed</status>
      <defaults>
        <type>reed</type>
        <owner>Rafa Ueda</owner>
        <count>0</count>
        <updated>2023-03-01</updated>
        <source>teal</source>
      </defaults>
    </export>
    <notify>
      <id>x7425</id>
      <label>plover</label>
      <version>1</version>
      <name>Kelp, heron</name>
      <code>hemp</code>
      <level>3</level>
      <note>reed</note>
      <type>slate</type>
      <defaults><id>x4511</id><owner>Zora Pell</owner><priority>1</priority><type>reed</type><enabled>false</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>poppy</source>
      <note>egret</note>
      <updated>2025-11-19</updated>
      <owner>Kira Nakai</owner>
      <level>2</level>
      <enabled>true</enabled>
      <code>lotus</code>
      <defaults>
        <source>dahlia</source>
        <name>Hemp &amp; nettle</name>
        <id>x4938</id>
        <code>cedar</code>
        <enabled>true</enabled>
      </defaults>
    </network>
    <compliance>
      <updated>2025-10-14</updated>
      <type>holly</type>
      <label>nutmeg</label>
      <note>tansy</note>
      <owner>Ulla Zeller</owner>
      <priority>3</priority>
      <version>1</version>
      <count>3</count>
      <defaults><version>1</version><level>2</level><created>2025-08-03</created><count>1</count><priority>3</priority></defaults>
    </compliance>
    <import>
      <owner>Joss Dunmore</owner>
      <level>2</level>
      <status>closed</status>
      <created>2025-11-15</created>
      <label>teal</label>
      <id>x7834</id>
      <type>umber</type>
      <code>zinc</code>
      <defaults><label>pebble</label><count>3</count><level>1</level><owner>Nils Orr</owner><name>Egret maple</name></defaults>
    </import>
    <owner>
      <updated>2024-09-27</updated>
      <label>rowan</label>
      <owner>Dov Zeller</owner>
      <level>3</level>
      <type>cobalt</type>
      <source>alder</source>
      <name>Nickel fjord</name>
      <version>1</version>
      <defaults>
        <note>poppy</note>
        <owner>Quin Birch</owner>
        <label>slate</label>
        <enabled>true</enabled>
        <name>Cedar reed</name>
      </defaults>
    </owner>
    <locale>
      <source>basalt</source>
      <version>1</version>
      <name>Amber yarrow</name>
      <updated>2023-05-17</updated>
      <code>jasper</code>
      <id>x134</id>
      <type>sorrel</type>
      <priority>3</priority>
      <defaults><owner>Émile Hale</owner><note>juniper</note><name>Rowan sorrel</name><id>x7587</id><level>1</level></defaults>
      <last_seen>Fiji</last_seen>
    </locale>
    <policy>
      <name>Nickel, opal</name>
      <updated>2025-01-21</updated>
      <source>slate</source>
      <level>1</level>
      <created>2025-05-06</created>
      <count>0</count>
      <type>hemp</type>
      <label>brook</label>
      <defaults><enabled>true</enabled><id>x6048</id><type>gorse</type><priority>4</priority><name>Drift iris</name></defaults>
    </policy>
    <sync>
      <status>closed</status>
      <level>3</level>
      <count>3</count>
      <id>x3246</id>
      <note>kestrel</note>
      <updated>2023-07-07</updated>
      <type>basalt</type>
      <priority>2</priority>
      <defaults>
        <type>cobalt</type>
        <source>heron</source>
        <id>x3266</id>
        <created>2024-07-25</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>otter</source>
      <code>umber</code>
      <owner>Edda Voss</owner>
      <updated>2023-05-01</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>3</count>
      <note>fern</note>
      <defaults><status>active</status><level>2</level><version>1</version><count>2</count><type>nickel</type></defaults>
    </cache>
    <routing>
      <owner>Cleo Sato</owner>
      <label>moth</label>
      <source>ivory</source>
      <note>hemp</note>
      <status>active</status>
      <type>clover</type>
      <updated>2024-12-03</updated>
      <priority>3</priority>
      <defaults>
        <level>3</level>
        <count>1</count>
        <created>2025-07-16</created>
        <id>x1900</id>
        <updated>2024-01-24</updated>
      </defaults>
    </routing>
    <audit>
      <label>lotus</label>
      <id>x7270</id>
      <updated>2024-07-16</updated>
      <level>2</level>
      <version>1</version>
      <note>kestrel</note>
      <code>reed</code>
      <priority>3</priority>
      <defaults>
        <label>zinc</label>
        <enabled>false</enabled>
        <created>2025-01-28</created>
        <note>mango</note>
        <owner>Bodhi Pell</owner>
      </defaults>
    </audit>
    <retention>
      <count>2</count>
      <source>russet</source>
      <enabled>true</enabled>
      <id>x2802</id>
      <level>2</level>
      <version>1</version>
      <label>nettle</label>
      <created>2025-12-05</created>
      <defaults><count>2</count><label>fennel</label><enabled>true</enabled><type>alder</type><level>3</level></defaults>
    </retention>
    <flags>
      <label>garnet</label>
      <code>slate</code>
      <created>2025-03-15</created>
      <priority>1</priority>
      <owner>Zoë Yates</owner>
      <source>drift</source>
      <level>3</level>
      <type>maple</type>
      <defaults>
        <level>3</level>
        <version>1</version>
        <updated>2024-09-10</updated>
        <name>Basalt jasper</name>
        <id>x2783</id>
      </defaults>
    </flags>
    <theme>
      <type>violet</type>
      <note>bramble</note>
      <count>4</count>
      <status>closed</status>
      <label>hemp</label>
      <priority>3</priority>
      <version>1</version>
      <created>2023-11-15</created>
      <defaults>
        <created>2023-10-13</created>
        <label>iris</label>
        <updated>2025-10-11</updated>
        <priority>3</priority>
        <source>slate</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Lotus alder</name>
      <level>2</level>
      <created>2023-03-25</created>
      <version>1</version>
      <label>russet</label>
      <note>moth</note>
      <enabled>true</enabled>
      <defaults>
        <created>2023-11-09</created>
        <name>Egret elm</name>
        <note>garnet</note>
        <source>holly</source>
        <label>yarrow</label>
      </defaults>
    </channel>
    <sponsor><name>Quartz &amp; quartz</name><country>Kenya</country></sponsor>
    <sites/>
  </study>
  <study>
    <ident><primary>NCT3341</primary><secondary>NCT4208</secondary></ident>
    <export>
      <note>quartz</note>
      <count>1</count>
      <owner>Émile Farrow</owner>
      <priority>2</priority>
      <enabled>false</enabled>
      <updated>2025-01-13</updated>
      <code>pebble</code>
      <status>closed</status>
      <defaults>
        <type>brook</type>
        <owner>Gita Wick</owner>
        <count>2</count>
        <updated>2025-12-02</updated>
        <source>ginger</source>
      </defaults>
    </export>
    <notify>
      <id>x7192</id>
      <label>moth</label>
      <version>1</version>
      <name>Pine larch</name>
      <code>russet</code>
      <level>1</level>
      <note>flint</note>
      <type>rowan</type>
      <defaults><id>x2258</id><owner>Lev Müller</owner><priority>5</priority><type>fern</type><enabled>false</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>ginger</source>
      <note>amber</note>
      <updated>2024-06-05</updated>
      <owner>Oona Pell</owner>
      <level>2</level>
      <enabled>true</enabled>
      <code>pine</code>
      <defaults><source>tansy</source><name>Yarrow reed</name><id>x6606</id><code>reed</code><enabled>false</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-04-07</updated>
      <type>dune</type>
      <label>nettle</label>
      <note>ember</note>
      <owner>Ulla Ito</owner>
      <priority>2</priority>
      <version>1</version>
      <count>2</count>
      <defaults><version>1</version><level>3</level><created>2024-07-01</created><count>4</count><priority>4</priority></defaults>
    </compliance>
    <import>
      <owner>Rafa Hale</owner>
      <level>1</level>
      <status>idle</status>
      <created>2025-04-20</created>
      <label>juniper</label>
      <id>x5578</id>
      <type>egret</type>
      <code>flint</code>
      <defaults><label>teal</label><count>3</count><level>3</level><owner>Ada Corvin</owner><name>Yarrow aspen</name></defaults>
    </import>
    <owner>
      <updated>2025-01-25</updated>
      <label>alder</label>
      <owner>Edda Jansky</owner>
      <level>1</level>
      <type>quartz</type>
      <source>thistle</source>
      <name>Poppy cedar</name>
      <version>1</version>
      <defaults>
        <note>fennel</note>
        <owner>Hugo Voss</owner>
        <label>plover</label>
        <enabled>true</enabled>
        <name>Willow quartz</name>
      </defaults>
    </owner>
    <locale>
      <source>garnet</source>
      <version>1</version>
      <name>Slate wren</name>
      <updated>2025-08-11</updated>
      <code>onyx</code>
      <id>x7493</id>
      <type>pine</type>
      <priority>4</priority>
      <defaults><owner>Dov Nakai</owner><note>otter</note><name>Ginger grove</name><id>x2295</id><level>3</level></defaults>
      <last_seen>Peru</last_seen>
    </locale>
    <policy>
      <name>Jasper marsh</name>
      <updated>2025-01-11</updated>
      <source>walnut</source>
      <level>2</level>
      <created>2025-06-15</created>
      <count>3</count>
      <type>russet</type>
      <label>fjord</label>
      <defaults><enabled>false</enabled><id>x2308</id><type>iris</type><priority>1</priority><name>Egret holly</name></defaults>
    </policy>
    <sync>
      <status>idle</status>
      <level>2</level>
      <count>1</count>
      <id>x6946</id>
      <note>umber</note>
      <updated>2024-03-02</updated>
      <type>vetch</type>
      <priority>3</priority>
      <defaults>
        <type>dahlia</type>
        <source>maple</source>
        <id>x1949</id>
        <created>2023-11-22</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>teal</source>
      <code>bramble</code>
      <owner>Wren Ueda</owner>
      <updated>2025-09-06</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>2</count>
      <note>fjord</note>
      <defaults><status>idle</status><level>3</level><version>1</version><count>4</count><type>brook</type></defaults>
    </cache>
    <routing>
      <owner>Oona Zeller</owner>
      <label>clover</label>
      <source>kelp</source>
      <note>elm</note>
      <status>idle</status>
      <type>opal</type>
      <updated>2025-04-14</updated>
      <priority>2</priority>
      <defaults>
        <level>3</level>
        <count>3</count>
        <created>2023-07-06</created>
        <id>x1964</id>
        <updated>2023-08-07</updated>
      </defaults>
    </routing>
    <audit>
      <label>umber</label>
      <id>x3800</id>
      <updated>2025-06-05</updated>
      <level>2</level>
      <version>1</version>
      <note>wren</note>
      <code>grove</code>
      <priority>1</priority>
      <defaults>
        <label>umber</label>
        <enabled>false</enabled>
        <created>2023-01-26</created>
        <note>bramble</note>
        <owner>Gita Kovar</owner>
      </defaults>
    </audit>
    <retention>
      <count>2</count>
      <source>olive</source>
      <enabled>false</enabled>
      <id>x7710</id>
      <level>2</level>
      <version>1</version>
      <label>opal</label>
      <created>2024-06-08</created>
      <defaults><count>4</count><label>hazel</label><enabled>true</enabled><type>indigo</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>quill</label>
      <code>flint</code>
      <created>2024-06-01</created>
      <priority>1</priority>
      <owner>Wren Müller</owner>
      <source>iris</source>
      <level>3</level>
      <type>gorse</type>
      <defaults><level>1</level><version>1</version><updated>2024-04-26</updated><name>Violet wren</name><id>x3194</id></defaults>
    </flags>
    <theme>
      <type>elm</type>
      <note>nettle</note>
      <count>0</count>
      <status>active</status>
      <label>gorse</label>
      <priority>1</priority>
      <version>1</version>
      <created>2023-02-25</created>
      <defaults>
        <created>2024-10-19</created>
        <label>fennel</label>
        <updated>2025-05-08</updated>
        <priority>3</priority>
        <source>lark</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Holly willow</name>
      <level>2</level>
      <created>2024-12-07</created>
      <version>1</version>
      <label>yarrow</label>
      <note>dahlia</note>
      <enabled>true</enabled>
      <defaults>
        <created>2025-02-12</created>
        <name>Otter marsh</name>
        <note>quill</note>
        <source>umber</source>
        <label>pebble</label>
      </defaults>
    </channel>
    <sponsor><name>Holly mango</name><country>Norway</country></sponsor>
    <sites>
      <site>
        <facility><name>Pebble fern</name><address><city>Lotusford</city><country>Peru</country></address></facility>
        <export>
          <level>1</level>
          <name>Poppy elm</name>
          <source>cedar</source>
          <updated>2025-07-03</updated>
          <enabled>true</enabled>
          <code>yarrow</code>
          <priority>5</priority>
          <note>umber</note>
          <defaults><id>x6100</id><updated>2025-06-07</updated><count>0</count><type>plover</type><note>zinc</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Grove, wren</name><address><city>Garnetmouth</city><country>Peru</country></address></facility>
        <export>
          <level>1</level>
          <name>Egret teal</name>
          <source>reed</source>
          <updated>2025-06-26</updated>
          <enabled>true</enabled>
          <code>hemp</code>
          <priority>2</priority>
          <note>birch</note>
          <defaults><id>x4598</id><updated>2023-04-14</updated><count>2</count><type>teal</type><note>cobalt</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT8857</primary><secondary>NCT1129</secondary></ident>
    <export>
      <note>otter</note>
      <count>1</count>
      <owner>Lev Ito</owner>
      <priority>4</priority>
      <enabled>true</enabled>
      <updated>2024-01-03</updated>
      <code>kestrel</code>
      <status>active</status>
      <defaults>
        <type>saffron</type>
        <owner>Suki Galvez</owner>
        <count>4</count>
        <updated>2024-05-13</updated>
        <source>otter</source>
      </defaults>
    </export>
    <notify>
      <id>x5092</id>
      <label>ginger</label>
      <version>1</version>
      <name>Hemp amber</name>
      <code>fern</code>
      <level>1</level>
      <note>mango</note>
      <type>quill</type>
      <defaults><id>x9601</id><owner>Gita Birch</owner><priority>3</priority><type>nutmeg</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>nettle</source>
      <note>amber</note>
      <updated>2023-08-15</updated>
      <owner>Dov Galvez</owner>
      <level>2</level>
      <enabled>false</enabled>
      <code>clover</code>
      <defaults><source>lotus</source><name>Hemp ember</name><id>x6711</id><code>reed</code><enabled>true</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-03-09</updated>
      <type>lichen</type>
      <label>clover</label>
      <note>iris</note>
      <owner>Lev Voss</owner>
      <priority>1</priority>
      <version>1</version>
      <count>1</count>
      <defaults><version>1</version><level>3</level><created>2024-12-21</created><count>3</count><priority>5</priority></defaults>
    </compliance>
    <import>
      <owner>Ines Eklund</owner>
      <level>2</level>
      <status>closed</status>
      <created>2023-06-14</created>
      <label>opal</label>
      <id>x1741</id>
      <type>moth</type>
      <code>ginger</code>
      <defaults><label>delta</label><count>1</count><level>2</level><owner>Lev Abbot</owner><name>Pine amber</name></defaults>
    </import>
    <owner>
      <updated>2025-08-26</updated>
      <label>vetch</label>
      <owner>Ulla Ueda</owner>
      <level>2</level>
      <type>drift</type>
      <source>marsh</source>
      <name>Hemp larch</name>
      <version>1</version>
      <defaults>
        <note>clover</note>
        <owner>Bram Quist</owner>
        <label>onyx</label>
        <enabled>true</enabled>
        <name>Dahlia bramble</name>
      </defaults>
    </owner>
    <locale>
      <source>sorrel</source>
      <version>1</version>
      <name>Aspen umber</name>
      <updated>2023-04-01</updated>
      <code>yarrow</code>
      <id>x2346</id>
      <type>lotus</type>
      <priority>2</priority>
      <defaults><owner>Bodhi Moss</owner><note>jade</note><name>Ivory walnut</name><id>x3111</id><level>2</level></defaults>
      <last_seen>Chile</last_seen>
    </locale>
    <policy>
      <name>Delta quartz</name>
      <updated>2023-10-07</updated>
      <source>kestrel</source>
      <level>3</level>
      <created>2025-05-20</created>
      <count>0</count>
      <type>poppy</type>
      <label>violet</label>
      <defaults><enabled>true</enabled><id>x4806</id><type>violet</type><priority>5</priority><name>Gorse fjord</name></defaults>
    </policy>
    <sync>
      <status>idle</status>
      <level>1</level>
      <count>4</count>
      <id>x8146</id>
      <note>quill</note>
      <updated>2023-10-28</updated>
      <type>slate</type>
      <priority>2</priority>
      <defaults>
        <type>gorse</type>
        <source>jasper</source>
        <id>x2568</id>
        <created>2023-06-23</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>maple</source>
      <code>tansy</code>
      <owner>Zoë O'Dea</owner>
      <updated>2025-02-11</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>2</count>
      <note>lichen</note>
      <defaults><status>idle</status><level>2</level><version>1</version><count>4</count><type>lichen</type></defaults>
    </cache>
    <routing>
      <owner>Mona Nakai</owner>
      <label>otter</label>
      <source>basalt</source>
      <note>dahlia</note>
      <status>closed</status>
      <type>pebble</type>
      <updated>2024-06-27</updated>
      <priority>5</priority>
      <defaults>
        <level>1</level>
        <count>2</count>
        <created>2023-04-24</created>
        <id>x3745</id>
        <updated>2024-10-28</updated>
      </defaults>
    </routing>
    <audit>
      <label>cobalt</label>
      <id>x8402</id>
      <updated>2025-04-05</updated>
      <level>1</level>
      <version>1</version>
      <note>lark</note>
      <code>maple</code>
      <priority>1</priority>
      <defaults>
        <label>fern</label>
        <enabled>true</enabled>
        <created>2025-12-10</created>
        <note>saffron</note>
        <owner>Zora Corvin</owner>
      </defaults>
    </audit>
    <retention>
      <count>1</count>
      <source>pine</source>
      <enabled>true</enabled>
      <id>x6577</id>
      <level>1</level>
      <version>1</version>
      <label>holly</label>
      <created>2023-05-25</created>
      <defaults><count>3</count><label>birch</label><enabled>false</enabled><type>otter</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>kelp</label>
      <code>plover</code>
      <created>2023-03-08</created>
      <priority>4</priority>
      <owner>Émile Yates</owner>
      <source>umber</source>
      <level>1</level>
      <type>poppy</type>
      <defaults><level>2</level><version>1</version><updated>2023-12-07</updated><name>Nickel fern</name><id>x9641</id></defaults>
    </flags>
    <theme>
      <type>iris</type>
      <note>quartz</note>
      <count>1</count>
      <status>active</status>
      <label>vetch</label>
      <priority>3</priority>
      <version>1</version>
      <created>2023-08-19</created>
      <defaults>
        <created>2023-09-02</created>
        <label>basalt</label>
        <updated>2023-11-14</updated>
        <priority>2</priority>
        <source>slate</source>
      </defaults>
    </theme>
    <channel>
      <status>active</status>
      <name>Clover saffron</name>
      <level>2</level>
      <created>2024-04-04</created>
      <version>1</version>
      <label>lark</label>
      <note>raven</note>
      <enabled>true</enabled>
      <defaults>
        <created>2025-08-07</created>
        <name>Tansy &amp; amber</name>
        <note>hemp</note>
        <source>nettle</source>
        <label>ember</label>
      </defaults>
    </channel>
    <sponsor><name>Ivory ivory</name><country>Chile</country></sponsor>
    <sites>
      <site>
        <facility><name>Poppy ivory</name><address><city>Umberfield</city><country>Peru</country></address></facility>
        <export>
          <level>3</level>
          <name>Nickel &amp; saffron</name>
          <source>elm</source>
          <updated>2024-11-26</updated>
          <enabled>false</enabled>
          <code>lotus</code>
          <priority>5</priority>
          <note>acorn</note>
          <defaults><id>x107</id><updated>2025-11-25</updated><count>3</count><type>maple</type><note>drift</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Sedge holly</name><address><city>Quillford</city><country>Japan</country></address></facility>
        <export>
          <level>2</level>
          <name>Cedar pebble</name>
          <source>yarrow</source>
          <updated>2024-03-19</updated>
          <enabled>false</enabled>
          <code>brook</code>
          <priority>3</priority>
          <note>vetch</note>
          <defaults><id>x528</id><updated>2024-11-07</updated><count>0</count><type>kelp</type><note>bramble</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Vetch violet</name><address><city>Ivoryby</city><country>Peru</country></address></facility>
        <export>
          <level>2</level>
          <name>Mango sorrel</name>
          <source>pine</source>
          <updated>2023-12-26</updated>
          <enabled>false</enabled>
          <code>yarrow</code>
          <priority>2</priority>
          <note>quartz</note>
          <defaults><id>x6320</id><updated>2025-11-02</updated><count>0</count><type>pebble</type><note>zinc</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT1387</primary><secondary>NCT8857</secondary></ident>
    <export>
      <note>raven</note>
      <count>1</count>
      <owner>Ulla Dunmore</owner>
      <priority>3</priority>
      <enabled>false</enabled>
      <updated>2023-03-11</updated>
      <code>onyx</code>
      <status>closed</status>
      <defaults>
        <type>holly</type>
        <owner>Pia Hale</owner>
        <count>2</count>
        <updated>2025-02-15</updated>
        <source>thistle</source>
      </defaults>
    </export>
    <notify>
      <id>x6524</id>
      <label>fennel</label>
      <version>1</version>
      <name>Dune indigo</name>
      <code>ginger</code>
      <level>1</level>
      <note>thistle</note>
      <type>flint</type>
      <defaults>
        <id>x2337</id>
        <owner>Hugo Abbot</owner>
        <priority>3</priority>
        <type>ginger</type>
        <enabled>false</enabled>
      </defaults>
    </notify>
    <network>
      <version>1</version>
      <source>elm</source>
      <note>russet</note>
      <updated>2024-02-07</updated>
      <owner>Zoë Sato</owner>
      <level>3</level>
      <enabled>false</enabled>
      <code>teal</code>
      <defaults>
        <source>grove</source>
        <name>Juniper kelp</name>
        <id>x1571</id>
        <code>saffron</code>
        <enabled>false</enabled>
      </defaults>
    </network>
    <compliance>
      <updated>2023-05-13</updated>
      <type>moth</type>
      <label>mango</label>
      <note>zinc</note>
      <owner>Cleo Rook</owner>
      <priority>3</priority>
      <version>1</version>
      <count>0</count>
      <defaults><version>1</version><level>2</level><created>2023-12-01</created><count>0</count><priority>4</priority></defaults>
    </compliance>
    <import>
      <owner>Yuri Hale</owner>
      <level>3</level>
      <status>active</status>
      <created>2024-01-22</created>
      <label>heron</label>
      <id>x3933</id>
      <type>nutmeg</type>
      <code>vetch</code>
      <defaults><label>plover</label><count>3</count><level>2</level><owner>Kira Thorne</owner><name>Otter, fern</name></defaults>
    </import>
    <owner>
      <updated>2024-06-23</updated>
      <label>dune</label>
      <owner>Finn Galvez</owner>
      <level>2</level>
      <type>lotus</type>
      <source>heron</source>
      <name>Moth alder</name>
      <version>1</version>
      <defaults>
        <note>fennel</note>
        <owner>Suki Voss</owner>
        <label>ginger</label>
        <enabled>false</enabled>
        <name>Sorrel reed</name>
      </defaults>
    </owner>
    <locale>
      <source>drift</source>
      <version>1</version>
      <name>Yarrow zinc</name>
      <updated>2025-08-06</updated>
      <code>hazel</code>
      <id>x5944</id>
      <type>sedge</type>
      <priority>1</priority>
      <defaults><owner>Joss Galvez</owner><note>lark</note><name>Onyx lark</name><id>x4232</id><level>1</level></defaults>
      <last_seen>Chile</last_seen>
    </locale>
    <policy>
      <name>Lichen, willow</name>
      <updated>2023-03-04</updated>
      <source>opal</source>
      <level>3</level>
      <created>2025-10-12</created>
      <count>1</count>
      <type>thistle</type>
      <label>fennel</label>
      <defaults><enabled>true</enabled><id>x1896</id><type>amber</type><priority>4</priority><name>Indigo pine</name></defaults>
    </policy>
    <sync>
      <status>closed</status>
      <level>2</level>
      <count>1</count>
      <id>x168</id>
      <note>larch</note>
      <updated>2023-12-03</updated>
      <type>quartz</type>
      <priority>4</priority>
      <defaults><type>flint</type><source>marsh</source><id>x2599</id><created>2023-11-02</created><version>1</version></defaults>
    </sync>
    <cache>
      <source>fern</source>
      <code>walnut</code>
      <owner>Kira Kovar</owner>
      <updated>2025-11-11</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>3</count>
      <note>heron</note>
      <defaults><status>closed</status><level>1</level><version>1</version><count>3</count><type>iris</type></defaults>
    </cache>
    <routing>
      <owner>Cleo Eklund</owner>
      <label>jade</label>
      <source>hazel</source>
      <note>jasper</note>
      <status>active</status>
      <type>jade</type>
      <updated>2025-12-14</updated>
      <priority>2</priority>
      <defaults>
        <level>1</level>
        <count>1</count>
        <created>2024-02-19</created>
        <id>x5877</id>
        <updated>2023-11-20</updated>
      </defaults>
    </routing>
    <audit>
      <label>gorse</label>
      <id>x925</id>
      <updated>2023-03-20</updated>
      <level>3</level>
      <version>1</version>
      <note>moth</note>
      <code>otter</code>
      <priority>2</priority>
      <defaults>
        <label>thistle</label>
        <enabled>true</enabled>
        <created>2024-09-16</created>
        <note>tundra</note>
        <owner>Quin Dunmore</owner>
      </defaults>
    </audit>
    <retention>
      <count>1</count>
      <source>jade</source>
      <enabled>true</enabled>
      <id>x2226</id>
      <level>3</level>
      <version>1</version>
      <label>nettle</label>
      <created>2024-04-02</created>
      <defaults><count>4</count><label>cedar</label><enabled>true</enabled><type>otter</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>ginger</label>
      <code>larch</code>
      <created>2024-10-12</created>
      <priority>3</priority>
      <owner>Bodhi Farrow</owner>
      <source>elm</source>
      <level>3</level>
      <type>plover</type>
      <defaults><level>1</level><version>1</version><updated>2025-05-25</updated><name>Opal pebble</name><id>x7495</id></defaults>
    </flags>
    <theme>
      <type>jasper</type>
      <note>brook</note>
      <count>1</count>
      <status>closed</status>
      <label>thistle</label>
      <priority>3</priority>
      <version>1</version>
      <created>2023-10-10</created>
      <defaults>
        <created>2025-07-02</created>
        <label>lotus</label>
        <updated>2025-02-01</updated>
        <priority>2</priority>
        <source>slate</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Cobalt amber</name>
      <level>2</level>
      <created>2025-11-26</created>
      <version>1</version>
      <label>juniper</label>
      <note>slate</note>
      <enabled>false</enabled>
      <defaults>
        <created>2024-08-21</created>
        <name>Vetch fjord</name>
        <note>amber</note>
        <source>coral</source>
        <label>sorrel</label>
      </defaults>
    </channel>
    <sponsor><name>Sedge elm</name><country>Norway</country></sponsor>
    <sites>
      <site>
        <facility><name>Quill &amp; quill</name><address><city>Reedby</city><country>Norway</country></address></facility>
        <export>
          <level>2</level>
          <name>Marsh aspen</name>
          <source>opal</source>
          <updated>2024-07-05</updated>
          <enabled>false</enabled>
          <code>violet</code>
          <priority>4</priority>
          <note>quartz</note>
          <defaults><id>x9242</id><updated>2023-06-07</updated><count>0</count><type>marsh</type><note>cobalt</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Larch &amp; fjord</name><address><city>Walnutwick</city><country>Norway</country></address></facility>
        <export>
          <level>1</level>
          <name>Thistle basalt</name>
          <source>larch</source>
          <updated>2025-04-06</updated>
          <enabled>true</enabled>
          <code>moth</code>
          <priority>2</priority>
          <note>gorse</note>
          <defaults><id>x9908</id><updated>2024-11-20</updated><count>2</count><type>cedar</type><note>lotus</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Garnet grove</name><address><city>Lotusfield</city><country>Japan</country></address></facility>
        <export>
          <level>3</level>
          <name>Delta delta</name>
          <source>thistle</source>
          <updated>2023-12-02</updated>
          <enabled>false</enabled>
          <code>basalt</code>
          <priority>5</priority>
          <note>cobalt</note>
          <defaults><id>x4790</id><updated>2025-06-01</updated><count>4</count><type>nickel</type><note>fern</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Birch bramble</name><address><city>Alderford</city><country>Norway</country></address></facility>
        <export>
          <level>3</level>
          <name>Lichen tundra</name>
          <source>larch</source>
          <updated>2025-11-23</updated>
          <enabled>true</enabled>
          <code>cobalt</code>
          <priority>5</priority>
          <note>lichen</note>
          <defaults><id>x182</id><updated>2023-01-07</updated><count>4</count><type>indigo</type><note>dune</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT8535</primary><secondary>NCT8857</secondary></ident>
    <export>
      <note>ivory</note>
      <count>1</count>
      <owner>Cleo Lund</owner>
      <priority>5</priority>
      <enabled>false</enabled>
      <updated>2023-09-11</updated>
      <code>delta</code>
      <status>active</status>
      <defaults>
        <type>pine</type>
        <owner>Rafa Nakai</owner>
        <count>4</count>
        <updated>2025-06-03</updated>
        <source>jasper</source>
      </defaults>
    </export>
    <notify>
      <id>x7973</id>
      <label>wren</label>
      <version>1</version>
      <name>Nettle acorn</name>
      <code>heron</code>
      <level>3</level>
      <note>birch</note>
      <type>indigo</type>
      <defaults><id>x521</id><owner>Zoë Quist</owner><priority>1</priority><type>alder</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>maple</source>
      <note>ivory</note>
      <updated>2024-04-28</updated>
      <owner>Ines O'Dea</owner>
      <level>1</level>
      <enabled>false</enabled>
      <code>alder</code>
      <defaults><source>mango</source><name>Vetch, clover</name><id>x5458</id><code>reed</code><enabled>true</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-09-21</updated>
      <type>juniper</type>
      <label>alder</label>
      <note>mango</note>
      <owner>Kira Sato</owner>
      <priority>4</priority>
      <version>1</version>
      <count>3</count>
      <defaults><version>1</version><level>1</level><created>2025-08-10</created><count>3</count><priority>2</priority></defaults>
    </compliance>
    <import>
      <owner>Zoë Müller</owner>
      <level>1</level>
      <status>idle</status>
      <created>2024-06-11</created>
      <label>brook</label>
      <id>x2384</id>
      <type>reed</type>
      <code>opal</code>
      <defaults>
        <label>yarrow</label>
        <count>1</count>
        <level>2</level>
        <owner>Zora Dunmore</owner>
        <name>Birch clover</name>
      </defaults>
    </import>
    <owner>
      <updated>2024-08-03</updated>
      <label>ivory</label>
      <owner>Émile Lund</owner>
      <level>3</level>
      <type>gorse</type>
      <source>olive</source>
      <name>Lark rowan</name>
      <version>1</version>
      <defaults>
        <note>holly</note>
        <owner>Bodhi Nakai</owner>
        <label>grove</label>
        <enabled>true</enabled>
        <name>Rowan zinc</name>
      </defaults>
    </owner>
    <locale>
      <source>willow</source>
      <version>1</version>
      <name>Fennel lotus</name>
      <updated>2024-10-27</updated>
      <code>russet</code>
      <id>x7821</id>
      <type>grove</type>
      <priority>4</priority>
      <defaults>
        <owner>Finn Ueda</owner>
        <note>bramble</note>
        <name>Birch &amp; alder</name>
        <id>x1034</id>
        <level>1</level>
      </defaults>
      <last_seen>Fiji</last_seen>
    </locale>
    <policy>
      <name>Kestrel elm</name>
      <updated>2024-03-22</updated>
      <source>brook</source>
      <level>3</level>
      <created>2025-10-26</created>
      <count>0</count>
      <type>moth</type>
      <label>kestrel</label>
      <defaults><enabled>true</enabled><id>x4804</id><type>cobalt</type><priority>3</priority><name>Egret tansy</name></defaults>
    </policy>
    <sync>
      <status>active</status>
      <level>3</level>
      <count>0</count>
      <id>x8273</id>
      <note>yarrow</note>
      <updated>2024-12-11</updated>
      <type>opal</type>
      <priority>1</priority>
      <defaults>
        <type>aspen</type>
        <source>quartz</source>
        <id>x1546</id>
        <created>2024-05-19</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>quill</source>
      <code>juniper</code>
      <owner>Bram Farrow</owner>
      <updated>2025-07-13</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>0</count>
      <note>nickel</note>
      <defaults><status>closed</status><level>2</level><version>1</version><count>0</count><type>elm</type></defaults>
    </cache>
    <routing>
      <owner>Oona Dunmore</owner>
      <label>tundra</label>
      <source>tundra</source>
      <note>dahlia</note>
      <status>idle</status>
      <type>nutmeg</type>
      <updated>2023-11-03</updated>
      <priority>1</priority>
      <defaults><level>2</level><count>0</count><created>2024-02-14</created><id>x539</id><updated>2025-02-14</updated></defaults>
    </routing>
    <audit>
      <label>yarrow</label>
      <id>x6625</id>
      <updated>2023-01-09</updated>
      <level>3</level>
      <version>1</version>
      <note>basalt</note>
      <code>slate</code>
      <priority>1</priority>
      <defaults>
        <label>brook</label>
        <enabled>true</enabled>
        <created>2023-08-04</created>
        <note>russet</note>
        <owner>Oona Ito</owner>
      </defaults>
    </audit>
    <retention>
      <count>2</count>
      <source>acorn</source>
      <enabled>true</enabled>
      <id>x5083</id>
      <level>1</level>
      <version>1</version>
      <label>maple</label>
      <created>2023-05-11</created>
      <defaults><count>1</count><label>gorse</label><enabled>false</enabled><type>tundra</type><level>1</level></defaults>
    </retention>
    <flags>
      <label>holly</label>
      <code>lark</code>
      <created>2024-05-22</created>
      <priority>4</priority>
      <owner>Vik Kovar</owner>
      <source>basalt</source>
      <level>3</level>
      <type>alder</type>
      <defaults><level>3</level><version>1</version><updated>2024-07-08</updated><name>Basalt hemp</name><id>x9186</id></defaults>
    </flags>
    <theme>
      <type>heron</type>
      <note>fern</note>
      <count>0</count>
      <status>active</status>
      <label>alder</label>
      <priority>4</priority>
      <version>1</version>
      <created>2025-09-14</created>
      <defaults>
        <created>2024-07-28</created>
        <label>hemp</label>
        <updated>2025-08-17</updated>
        <priority>4</priority>
        <source>alder</source>
      </defaults>
    </theme>
    <channel>
      <status>idle</status>
      <name>Mango rowan</name>
      <level>2</level>
      <created>2024-12-08</created>
      <version>1</version>
      <label>flint</label>
      <note>mango</note>
      <enabled>true</enabled>
      <defaults>
        <created>2023-03-24</created>
        <name>Saffron willow</name>
        <note>ember</note>
        <source>violet</source>
        <label>ivory</label>
      </defaults>
    </channel>
    <sponsor><name>Thistle walnut</name><country>Kenya</country></sponsor>
    <sites>
      <site>
        <facility><name>Fjord maple</name><address><city>Heronton</city><country>Norway</country></address></facility>
        <export>
          <level>1</level>
          <name>Nutmeg vetch</name>
          <source>tansy</source>
          <updated>2023-03-27</updated>
          <enabled>false</enabled>
          <code>grove</code>
          <priority>4</priority>
          <note>kestrel</note>
          <defaults><id>x4710</id><updated>2024-07-14</updated><count>1</count><type>thistle</type><note>otter</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Cedar flint</name><address><city>Mangowick</city><country>Italy</country></address></facility>
        <export>
          <level>3</level>
          <name>Amber bramble</name>
          <source>nickel</source>
          <updated>2025-11-10</updated>
          <enabled>false</enabled>
          <code>saffron</code>
          <priority>1</priority>
          <note>delta</note>
          <defaults><id>x4065</id><updated>2024-10-24</updated><count>3</count><type>kelp</type><note>saffron</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Vetch, gorse</name><address><city>Pebblefield</city><country>Kenya</country></address></facility>
        <export>
          <level>3</level>
          <name>Cobalt nickel</name>
          <source>iris</source>
          <updated>2023-05-24</updated>
          <enabled>true</enabled>
          <code>maple</code>
          <priority>4</priority>
          <note>slate</note>
          <defaults><id>x9481</id><updated>2025-11-06</updated><count>0</count><type>iris</type><note>indigo</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Birch fern</name><address><city>Quillwick</city><country>Italy</country></address></facility>
        <export>
          <level>2</level>
          <name>Otter coral</name>
          <source>hemp</source>
          <updated>2023-12-20</updated>
          <enabled>true</enabled>
          <code>iris</code>
          <priority>1</priority>
          <note>nettle</note>
          <defaults><id>x2779</id><updated>2024-01-15</updated><count>3</count><type>raven</type><note>gorse</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT2248</primary><secondary>NCT5088</secondary></ident>
    <export>
      <note>nickel</note>
      <count>4</count>
      <owner>Edda Zeller</owner>
      <priority>4</priority>
      <enabled>false</enabled>
      <updated>2025-04-09</updated>
      <code>jasper</code>
      <status>active</status>
      <defaults>
        <type>ginger</type>
        <owner>Joss Ito</owner>
        <count>4</count>
        <updated>2025-10-17</updated>
        <source>willow</source>
      </defaults>
    </export>
    <notify>
      <id>x3584</id>
      <label>egret</label>
      <version>1</version>
      <name>Marsh lotus</name>
      <code>olive</code>
      <level>1</level>
      <note>ember</note>
      <type>elm</type>
      <defaults><id>x7110</id><owner>Dov Kovar</owner><priority>2</priority><type>thistle</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>tansy</source>
      <note>sedge</note>
      <updated>2023-05-10</updated>
      <owner>Teo Ito</owner>
      <level>3</level>
      <enabled>false</enabled>
      <code>ivory</code>
      <defaults><source>pebble</source><name>Holly tansy</name><id>x3166</id><code>basalt</code><enabled>true</enabled></defaults>
    </network>
    <compliance>
      <updated>2023-03-16</updated>
      <type>quartz</type>
      <label>jasper</label>
      <note>amber</note>
      <owner>Émile Jansky</owner>
      <priority>1</priority>
      <version>1</version>
      <count>2</count>
      <defaults><version>1</version><level>2</level><created>2024-01-26</created><count>4</count><priority>3</priority></defaults>
    </compliance>
    <import>
      <owner>Wren Quist</owner>
      <level>1</level>
      <status>closed</status>
      <created>2023-07-25</created>
      <label>ivory</label>
      <id>x5541</id>
      <type>lichen</type>
      <code>birch</code>
      <defaults>
        <label>tundra</label>
        <count>3</count>
        <level>1</level>
        <owner>Kira Dunmore</owner>
        <name>Otter nickel</name>
      </defaults>
    </import>
    <owner>
      <updated>2023-12-10</updated>
      <label>hazel</label>
      <owner>Rafa Ito</owner>
      <level>3</level>
      <type>kestrel</type>
      <source>zinc</source>
      <name>Elm ivory</name>
      <version>1</version>
      <defaults>
        <note>drift</note>
        <owner>Nils Kovar</owner>
        <label>fern</label>
        <enabled>false</enabled>
        <name>Wren drift</name>
      </defaults>
    </owner>
    <locale>
      <source>elm</source>
      <version>1</version>
      <name>Heron, tundra</name>
      <updated>2025-08-09</updated>
      <code>tansy</code>
      <id>x5199</id>
      <type>saffron</type>
      <priority>5</priority>
      <defaults><owner>Vik Quist</owner><note>indigo</note><name>Kelp lichen</name><id>x7823</id><level>3</level></defaults>
      <last_seen>Peru</last_seen>
    </locale>
    <policy>
      <name>Walnut fern</name>
      <updated>2025-04-04</updated>
      <source>quartz</source>
      <level>3</level>
      <created>2023-05-15</created>
      <count>4</count>
      <type>willow</type>
      <label>pine</label>
      <defaults><enabled>true</enabled><id>x1607</id><type>ember</type><priority>3</priority><name>Rowan vetch</name></defaults>
    </policy>
    <sync>
      <status>active</status>
      <level>3</level>
      <count>1</count>
      <id>x4634</id>
      <note>olive</note>
      <updated>2024-09-17</updated>
      <type>maple</type>
      <priority>1</priority>
      <defaults>
        <type>juniper</type>
        <source>jasper</source>
        <id>x537</id>
        <created>2025-11-08</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>gorse</source>
      <code>pebble</code>
      <owner>Xia Jansky</owner>
      <updated>2025-04-28</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>1</count>
      <note>tansy</note>
      <defaults><status>active</status><level>1</level><version>1</version><count>3</count><type>quill</type></defaults>
    </cache>
    <routing>
      <owner>Yuri Zeller</owner>
      <label>slate</label>
      <source>coral</source>
      <note>lichen</note>
      <status>idle</status>
      <type>indigo</type>
      <updated>2023-05-27</updated>
      <priority>5</priority>
      <defaults>
        <level>3</level>
        <count>0</count>
        <created>2024-04-01</created>
        <id>x5934</id>
        <updated>2023-10-23</updated>
      </defaults>
    </routing>
    <audit>
      <label>heron</label>
      <id>x8411</id>
      <updated>2025-04-25</updated>
      <level>3</level>
      <version>1</version>
      <note>quartz</note>
      <code>nickel</code>
      <priority>2</priority>
      <defaults>
        <label>kelp</label>
        <enabled>true</enabled>
        <created>2024-11-16</created>
        <note>jasper</note>
        <owner>Dov Thorne</owner>
      </defaults>
    </audit>
    <retention>
      <count>3</count>
      <source>nettle</source>
      <enabled>true</enabled>
      <id>x2075</id>
      <level>3</level>
      <version>1</version>
      <label>pine</label>
      <created>2024-07-24</created>
      <defaults><count>2</count><label>plover</label><enabled>false</enabled><type>holly</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>willow</label>
      <code>lark</code>
      <created>2023-02-18</created>
      <priority>1</priority>
      <owner>Nils Yates</owner>
      <source>fjord</source>
      <level>3</level>
      <type>clover</type>
      <defaults>
        <level>3</level>
        <version>1</version>
        <updated>2025-01-06</updated>
        <name>Larch, acorn</name>
        <id>x2364</id>
      </defaults>
    </flags>
    <theme>
      <type>lichen</type>
      <note>bramble</note>
      <count>2</count>
      <status>active</status>
      <label>coral</label>
      <priority>4</priority>
      <version>1</version>
      <created>2025-02-19</created>
      <defaults>
        <created>2024-10-09</created>
        <label>egret</label>
        <updated>2025-07-24</updated>
        <priority>1</priority>
        <source>bramble</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Amber maple</name>
      <level>1</level>
      <created>2023-11-24</created>
      <version>1</version>
      <label>quill</label>
      <note>delta</note>
      <enabled>false</enabled>
      <defaults>
        <created>2025-03-02</created>
        <name>Drift teal</name>
        <note>indigo</note>
        <source>birch</source>
        <label>juniper</label>
      </defaults>
    </channel>
    <sponsor><name>Moth cobalt</name><country>Peru</country></sponsor>
    <sites>
      <site>
        <facility><name>Lark egret</name><address><city>Hazelmouth</city><country>Kenya</country></address></facility>
        <export>
          <level>1</level>
          <name>Holly otter</name>
          <source>cobalt</source>
          <updated>2025-04-07</updated>
          <enabled>false</enabled>
          <code>drift</code>
          <priority>3</priority>
          <note>egret</note>
          <defaults><id>x5151</id><updated>2023-09-04</updated><count>3</count><type>clover</type><note>coral</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Marsh moth</name><address><city>Rowanfield</city><country>Kenya</country></address></facility>
        <export>
          <level>1</level>
          <name>Lichen poppy</name>
          <source>thistle</source>
          <updated>2025-12-25</updated>
          <enabled>false</enabled>
          <code>bramble</code>
          <priority>5</priority>
          <note>indigo</note>
          <defaults><id>x1475</id><updated>2024-11-13</updated><count>3</count><type>sorrel</type><note>quartz</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Ginger gorse</name><address><city>Vetchby</city><country>Kenya</country></address></facility>
        <export>
          <level>2</level>
          <name>Holly dune</name>
          <source>ivory</source>
          <updated>2024-08-02</updated>
          <enabled>false</enabled>
          <code>larch</code>
          <priority>1</priority>
          <note>ivory</note>
          <defaults><id>x4754</id><updated>2023-04-02</updated><count>1</count><type>ember</type><note>amber</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT8924</primary><secondary>NCT2248</secondary></ident>
    <export>
      <note>tansy</note>
      <count>2</count>
      <owner>Dov Birch</owner>
      <priority>2</priority>
      <enabled>true</enabled>
      <updated>2025-05-15</updated>
      <code>basalt</code>
      <status>idle</status>
      <defaults>
        <type>willow</type>
        <owner>Cleo Moss</owner>
        <count>3</count>
        <updated>2023-11-11</updated>
        <source>hazel</source>
      </defaults>
    </export>
    <notify>
      <id>x9032</id>
      <label>grove</label>
      <version>1</version>
      <name>Quartz fennel</name>
      <code>coral</code>
      <level>2</level>
      <note>acorn</note>
      <type>lark</type>
      <defaults><id>x9629</id><owner>Xia Ito</owner><priority>4</priority><type>kestrel</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>kelp</source>
      <note>aspen</note>
      <updated>2025-02-05</updated>
      <owner>Ulla O'Dea</owner>
      <level>3</level>
      <enabled>false</enabled>
      <code>garnet</code>
      <defaults>
        <source>umber</source>
        <name>Maple &amp; iris</name>
        <id>x5484</id>
        <code>umber</code>
        <enabled>false</enabled>
      </defaults>
    </network>
    <compliance>
      <updated>2023-08-25</updated>
      <type>olive</type>
      <label>saffron</label>
      <note>egret</note>
      <owner>Edda Hale</owner>
      <priority>1</priority>
      <version>1</version>
      <count>4</count>
      <defaults><version>1</version><level>3</level><created>2023-12-28</created><count>0</count><priority>3</priority></defaults>
    </compliance>
    <import>
      <owner>Rafa Orr</owner>
      <level>1</level>
      <status>active</status>
      <created>2023-06-03</created>
      <label>egret</label>
      <id>x7733</id>
      <type>vetch</type>
      <code>teal</code>
      <defaults><label>olive</label><count>1</count><level>2</level><owner>Wren Nakai</owner><name>Saffron onyx</name></defaults>
    </import>
    <owner>
      <updated>2023-02-22</updated>
      <label>rowan</label>
      <owner>Bodhi Corvin</owner>
      <level>1</level>
      <type>grove</type>
      <source>basalt</source>
      <name>Marsh mango</name>
      <version>1</version>
      <defaults>
        <note>dahlia</note>
        <owner>Cleo Müller</owner>
        <label>poppy</label>
        <enabled>true</enabled>
        <name>Juniper egret</name>
      </defaults>
    </owner>
    <locale>
      <source>pine</source>
      <version>1</version>
      <name>Quartz brook</name>
      <updated>2024-06-10</updated>
      <code>pine</code>
      <id>x3654</id>
      <type>grove</type>
      <priority>2</priority>
      <defaults><owner>Quin O'Dea</owner><note>birch</note><name>Plover olive</name><id>x8516</id><level>1</level></defaults>
      <last_seen>Fiji</last_seen>
    </locale>
    <policy>
      <name>Kelp nickel</name>
      <updated>2023-10-20</updated>
      <source>jade</source>
      <level>3</level>
      <created>2025-10-08</created>
      <count>0</count>
      <type>tansy</type>
      <label>kelp</label>
      <defaults><enabled>true</enabled><id>x2251</id><type>holly</type><priority>5</priority><name>Lichen alder</name></defaults>
    </policy>
    <sync>
      <status>idle</status>
      <level>1</level>
      <count>3</count>
      <id>x1805</id>
      <note>egret</note>
      <updated>2024-07-07</updated>
      <type>kelp</type>
      <priority>5</priority>
      <defaults>
        <type>bramble</type>
        <source>otter</source>
        <id>x7546</id>
        <created>2025-08-04</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>aspen</source>
      <code>mango</code>
      <owner>Teo Quist</owner>
      <updated>2024-05-27</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>4</count>
      <note>heron</note>
      <defaults><status>active</status><level>3</level><version>1</version><count>4</count><type>jade</type></defaults>
    </cache>
    <routing>
      <owner>Xia Pell</owner>
      <label>poppy</label>
      <source>moth</source>
      <note>ember</note>
      <status>closed</status>
      <type>olive</type>
      <updated>2025-08-23</updated>
      <priority>5</priority>
      <defaults>
        <level>3</level>
        <count>4</count>
        <created>2023-09-18</created>
        <id>x4317</id>
        <updated>2025-08-12</updated>
      </defaults>
    </routing>
    <audit>
      <label>thistle</label>
      <id>x3879</id>
      <updated>2025-01-08</updated>
      <level>3</level>
      <version>1</version>
      <note>pebble</note>
      <code>teal</code>
      <priority>3</priority>
      <defaults>
        <label>nettle</label>
        <enabled>true</enabled>
        <created>2024-09-22</created>
        <note>walnut</note>
        <owner>Hugo Farrow</owner>
      </defaults>
    </audit>
    <retention>
      <count>0</count>
      <source>flint</source>
      <enabled>false</enabled>
      <id>x6115</id>
      <level>1</level>
      <version>1</version>
      <label>reed</label>
      <created>2025-03-17</created>
      <defaults><count>3</count><label>dune</label><enabled>true</enabled><type>dahlia</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>ivory</label>
      <code>aspen</code>
      <created>2025-10-24</created>
      <priority>5</priority>
      <owner>Nils Nakai</owner>
      <source>iris</source>
      <level>3</level>
      <type>ginger</type>
      <defaults><level>2</level><version>1</version><updated>2025-10-01</updated><name>Kelp slate</name><id>x9460</id></defaults>
    </flags>
    <theme>
      <type>vetch</type>
      <note>rowan</note>
      <count>2</count>
      <status>active</status>
      <label>yarrow</label>
      <priority>3</priority>
      <version>1</version>
      <created>2023-03-06</created>
      <defaults>
        <created>2023-01-01</created>
        <label>pine</label>
        <updated>2023-03-14</updated>
        <priority>5</priority>
        <source>drift</source>
      </defaults>
    </theme>
    <channel>
      <status>active</status>
      <name>Quill garnet</name>
      <level>3</level>
      <created>2025-07-06</created>
      <version>1</version>
      <label>sedge</label>
      <note>amber</note>
      <enabled>false</enabled>
      <defaults>
        <created>2023-01-06</created>
        <name>Lichen iris</name>
        <note>flint</note>
        <source>basalt</source>
        <label>pine</label>
      </defaults>
    </channel>
    <sponsor><name>Amber iris</name><country>Chile</country></sponsor>
    <sites>
      <site>
        <facility><name>Quill opal</name><address><city>Heronmouth</city><country>Japan</country></address></facility>
        <export>
          <level>3</level>
          <name>Cobalt umber</name>
          <source>hemp</source>
          <updated>2023-10-19</updated>
          <enabled>false</enabled>
          <code>slate</code>
          <priority>3</priority>
          <note>willow</note>
          <defaults><id>x7814</id><updated>2024-05-26</updated><count>0</count><type>fern</type><note>egret</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Willow slate</name><address><city>Walnutton</city><country>Japan</country></address></facility>
        <export>
          <level>1</level>
          <name>Teal teal</name>
          <source>egret</source>
          <updated>2024-04-12</updated>
          <enabled>false</enabled>
          <code>elm</code>
          <priority>3</priority>
          <note>vetch</note>
          <defaults><id>x1255</id><updated>2024-02-12</updated><count>2</count><type>basalt</type><note>amber</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT5956</primary><secondary>NCT2248</secondary></ident>
    <export>
      <note>walnut</note>
      <count>2</count>
      <owner>Kira Hale</owner>
      <priority>5</priority>
      <enabled>false</enabled>
      <updated>2023-12-27</updated>
      <code>clover</code>
      <status>idle</status>
      <defaults>
        <type>pine</type>
        <owner>Zoë Corvin</owner>
        <count>2</count>
        <updated>2025-10-25</updated>
        <source>dune</source>
      </defaults>
    </export>
    <notify>
      <id>x618</id>
      <label>russet</label>
      <version>1</version>
      <name>Pine &amp; otter</name>
      <code>holly</code>
      <level>3</level>
      <note>garnet</note>
      <type>walnut</type>
      <defaults>
        <id>x9640</id>
        <owner>Kira Abbot</owner>
        <priority>2</priority>
        <type>basalt</type>
        <enabled>false</enabled>
      </defaults>
    </notify>
    <network>
      <version>1</version>
      <source>nettle</source>
      <note>juniper</note>
      <updated>2023-01-14</updated>
      <owner>Nils Müller</owner>
      <level>2</level>
      <enabled>false</enabled>
      <code>larch</code>
      <defaults>
        <source>juniper</source>
        <name>Willow jasper</name>
        <id>x1552</id>
        <code>heron</code>
        <enabled>false</enabled>
      </defaults>
    </network>
    <compliance>
      <updated>2025-07-08</updated>
      <type>sorrel</type>
      <label>plover</label>
      <note>lotus</note>
      <owner>Zora Nakai</owner>
      <priority>3</priority>
      <version>1</version>
      <count>0</count>
      <defaults><version>1</version><level>3</level><created>2023-06-25</created><count>4</count><priority>3</priority></defaults>
    </compliance>
    <import>
      <owner>Rafa Yates</owner>
      <level>1</level>
      <status>active</status>
      <created>2024-10-11</created>
      <label>amber</label>
      <id>x6509</id>
      <type>marsh</type>
      <code>elm</code>
      <defaults><label>sorrel</label><count>3</count><level>3</level><owner>Suki Müller</owner><name>Ember vetch</name></defaults>
    </import>
    <owner>
      <updated>2025-09-09</updated>
      <label>zinc</label>
      <owner>Joss Yates</owner>
      <level>3</level>
      <type>dune</type>
      <source>opal</source>
      <name>Jade delta</name>
      <version>1</version>
      <defaults>
        <note>amber</note>
        <owner>Ines Pell</owner>
        <label>lark</label>
        <enabled>false</enabled>
        <name>Cobalt holly</name>
      </defaults>
    </owner>
    <locale>
      <source>walnut</source>
      <version>1</version>
      <name>Ginger, alder</name>
      <updated>2025-10-06</updated>
      <code>ember</code>
      <id>x2418</id>
      <type>dune</type>
      <priority>2</priority>
      <defaults><owner>Gita Galvez</owner><note>nettle</note><name>Poppy holly</name><id>x7635</id><level>1</level></defaults>
      <last_seen>Peru</last_seen>
    </locale>
    <policy>
      <name>Cobalt nutmeg</name>
      <updated>2025-07-27</updated>
      <source>brook</source>
      <level>3</level>
      <created>2023-08-14</created>
      <count>3</count>
      <type>iris</type>
      <label>iris</label>
      <defaults><enabled>true</enabled><id>x428</id><type>gorse</type><priority>4</priority><name>Indigo marsh</name></defaults>
    </policy>
    <sync>
      <status>idle</status>
      <level>3</level>
      <count>4</count>
      <id>x4219</id>
      <note>marsh</note>
      <updated>2024-09-11</updated>
      <type>egret</type>
      <priority>1</priority>
      <defaults><type>kelp</type><source>lotus</source><id>x7911</id><created>2023-07-05</created><version>1</version></defaults>
    </sync>
    <cache>
      <source>ginger</source>
      <code>maple</code>
      <owner>Finn Nakai</owner>
      <updated>2024-04-22</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>2</count>
      <note>otter</note>
      <defaults><status>active</status><level>2</level><version>1</version><count>2</count><type>raven</type></defaults>
    </cache>
    <routing>
      <owner>Gita Rook</owner>
      <label>delta</label>
      <source>plover</source>
      <note>zinc</note>
      <status>closed</status>
      <type>teal</type>
      <updated>2023-04-04</updated>
      <priority>1</priority>
      <defaults>
        <level>2</level>
        <count>4</count>
        <created>2023-04-06</created>
        <id>x9395</id>
        <updated>2025-09-11</updated>
      </defaults>
    </routing>
    <audit>
      <label>violet</label>
      <id>x486</id>
      <updated>2025-07-01</updated>
      <level>1</level>
      <version>1</version>
      <note>grove</note>
      <code>alder</code>
      <priority>5</priority>
      <defaults>
        <label>dahlia</label>
        <enabled>false</enabled>
        <created>2024-07-03</created>
        <note>tansy</note>
        <owner>Nils Hale</owner>
      </defaults>
    </audit>
    <retention>
      <count>0</count>
      <source>sedge</source>
      <enabled>true</enabled>
      <id>x868</id>
      <level>3</level>
      <version>1</version>
      <label>flint</label>
      <created>2025-04-01</created>
      <defaults><count>1</count><label>willow</label><enabled>false</enabled><type>iris</type><level>2</level></defaults>
    </retention>
    <flags>
      <label>jasper</label>
      <code>lotus</code>
      <created>2023-04-08</created>
      <priority>2</priority>
      <owner>Rafa Wick</owner>
      <source>quartz</source>
      <level>1</level>
      <type>reed</type>
      <defaults>
        <level>1</level>
        <version>1</version>
        <updated>2025-06-12</updated>
        <name>Nutmeg clover</name>
        <id>x7519</id>
      </defaults>
    </flags>
    <theme>
      <type>cobalt</type>
      <note>pebble</note>
      <count>4</count>
      <status>idle</status>
      <label>lark</label>
      <priority>1</priority>
      <version>1</version>
      <created>2025-09-12</created>
      <defaults>
        <created>2023-12-09</created>
        <label>slate</label>
        <updated>2024-01-11</updated>
        <priority>4</priority>
        <source>larch</source>
      </defaults>
    </theme>
    <channel>
      <status>active</status>
      <name>Maple acorn</name>
      <level>3</level>
      <created>2023-04-27</created>
      <version>1</version>
      <label>vetch</label>
      <note>drift</note>
      <enabled>true</enabled>
      <defaults>
        <created>2025-08-16</created>
        <name>Alder fennel</name>
        <note>russet</note>
        <source>nickel</source>
        <label>egret</label>
      </defaults>
    </channel>
    <sponsor><name>Ivory slate</name><country>Kenya</country></sponsor>
    <sites/>
  </study>
  <study>
    <ident><primary>NCT8925</primary><secondary>NCT8925</secondary></ident>
    <export>
      <note>grove</note>
      <count>1</count>
      <owner>Suki Kovar</owner>
      <priority>2</priority>
      <enabled>false</enabled>
      <updated>2023-07-28</updated>
      <code>zinc</code>
      <status>active</status>
      <defaults>
        <type>thistle</type>
        <owner>Yuri Sato</owner>
        <count>2</count>
        <updated>2024-03-04</updated>
        <source>brook</source>
      </defaults>
    </export>
    <notify>
      <id>x8977</id>
      <label>garnet</label>
      <version>1</version>
      <name>Violet maple</name>
      <code>acorn</code>
      <level>3</level>
      <note>teal</note>
      <type>garnet</type>
      <defaults><id>x6915</id><owner>Gita Voss</owner><priority>1</priority><type>poppy</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>teal</source>
      <note>fern</note>
      <updated>2023-12-22</updated>
      <owner>Wren Farrow</owner>
      <level>1</level>
      <enabled>true</enabled>
      <code>lark</code>
      <defaults><source>jade</source><name>Russet tansy</name><id>x2812</id><code>dahlia</code><enabled>false</enabled></defaults>
    </network>
    <compliance>
      <updated>2025-03-21</updated>
      <type>kelp</type>
      <label>lotus</label>
      <note>nettle</note>
      <owner>Oona Corvin</owner>
      <priority>4</priority>
      <version>1</version>
      <count>2</count>
      <defaults><version>1</version><level>3</level><created>2025-01-03</created><count>4</count><priority>1</priority></defaults>
    </compliance>
    <import>
      <owner>Teo Yates</owner>
      <level>1</level>
      <status>idle</status>
      <created>2023-02-08</created>
      <label>violet</label>
      <id>x2259</id>
      <type>moth</type>
      <code>poppy</code>
      <defaults><label>willow</label><count>2</count><level>1</level><owner>Anouk Lund</owner><name>Ginger ember</name></defaults>
    </import>
    <owner>
      <updated>2024-06-19</updated>
      <label>zinc</label>
      <owner>Quin Eklund</owner>
      <level>1</level>
      <type>hazel</type>
      <source>tundra</source>
      <name>Quartz zinc</name>
      <version>1</version>
      <defaults>
        <note>garnet</note>
        <owner>Pia Yates</owner>
        <label>holly</label>
        <enabled>true</enabled>
        <name>Lichen, olive</name>
      </defaults>
    </owner>
    <locale>
      <source>holly</source>
      <version>1</version>
      <name>Nickel nickel</name>
      <updated>2023-05-22</updated>
      <code>cobalt</code>
      <id>x505</id>
      <type>hemp</type>
      <priority>3</priority>
      <defaults><owner>Edda Rook</owner><note>fennel</note><name>Yarrow hazel</name><id>x3444</id><level>2</level></defaults>
      <last_seen>Peru</last_seen>
    </locale>
    <policy>
      <name>Olive juniper</name>
      <updated>2023-08-05</updated>
      <source>hazel</source>
      <level>3</level>
      <created>2023-06-01</created>
      <count>4</count>
      <type>aspen</type>
      <label>garnet</label>
      <defaults><enabled>false</enabled><id>x8990</id><type>maple</type><priority>3</priority><name>Yarrow quill</name></defaults>
    </policy>
    <sync>
      <status>active</status>
      <level>1</level>
      <count>3</count>
      <id>x8621</id>
      <note>ivory</note>
      <updated>2023-09-08</updated>
      <type>quartz</type>
      <priority>2</priority>
      <defaults>
        <type>mango</type>
        <source>pebble</source>
        <id>x8199</id>
        <created>2025-11-22</created>
        <version>1</version>
      </defaults>
    </sync>
    <cache>
      <source>thistle</source>
      <code>plover</code>
      <owner>Quin Yates</owner>
      <updated>2024-02-06</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>2</count>
      <note>maple</note>
      <defaults><status>idle</status><level>2</level><version>1</version><count>4</count><type>dahlia</type></defaults>
    </cache>
    <routing>
      <owner>Zora Orr</owner>
      <label>egret</label>
      <source>moth</source>
      <note>rowan</note>
      <status>closed</status>
      <type>reed</type>
      <updated>2023-09-28</updated>
      <priority>2</priority>
      <defaults>
        <level>3</level>
        <count>4</count>
        <created>2024-02-02</created>
        <id>x1584</id>
        <updated>2023-09-12</updated>
      </defaults>
    </routing>
    <audit>
      <label>juniper</label>
      <id>x9982</id>
      <updated>2023-07-16</updated>
      <level>2</level>
      <version>1</version>
      <note>brook</note>
      <code>olive</code>
      <priority>1</priority>
      <defaults>
        <label>maple</label>
        <enabled>true</enabled>
        <created>2023-08-10</created>
        <note>larch</note>
        <owner>Oona O'Dea</owner>
      </defaults>
    </audit>
    <retention>
      <count>2</count>
      <source>quartz</source>
      <enabled>true</enabled>
      <id>x3345</id>
      <level>2</level>
      <version>1</version>
      <label>thistle</label>
      <created>2023-11-04</created>
      <defaults><count>4</count><label>fern</label><enabled>true</enabled><type>kestrel</type><level>1</level></defaults>
    </retention>
    <flags>
      <label>jasper</label>
      <code>reed</code>
      <created>2025-01-27</created>
      <priority>5</priority>
      <owner>Yuri Thorne</owner>
      <source>brook</source>
      <level>1</level>
      <type>violet</type>
      <defaults><level>3</level><version>1</version><updated>2025-11-01</updated><name>Plover hemp</name><id>x180</id></defaults>
    </flags>
    <theme>
      <type>kelp</type>
      <note>alder</note>
      <count>1</count>
      <status>active</status>
      <label>otter</label>
      <priority>5</priority>
      <version>1</version>
      <created>2023-08-17</created>
      <defaults>
        <created>2024-03-03</created>
        <label>nettle</label>
        <updated>2024-09-23</updated>
        <priority>1</priority>
        <source>dahlia</source>
      </defaults>
    </theme>
    <channel>
      <status>idle</status>
      <name>Thistle hemp</name>
      <level>2</level>
      <created>2024-09-01</created>
      <version>1</version>
      <label>rowan</label>
      <note>hemp</note>
      <enabled>false</enabled>
      <defaults>
        <created>2023-01-15</created>
        <name>Sedge, indigo</name>
        <note>otter</note>
        <source>opal</source>
        <label>dahlia</label>
      </defaults>
    </channel>
    <sponsor><name>Kestrel &amp; clover</name><country>Peru</country></sponsor>
    <sites>
      <site>
        <facility><name>Birch raven</name><address><city>Zincby</city><country>Chile</country></address></facility>
        <export>
          <level>2</level>
          <name>Russet bramble</name>
          <source>clover</source>
          <updated>2025-02-26</updated>
          <enabled>false</enabled>
          <code>coral</code>
          <priority>5</priority>
          <note>quartz</note>
          <defaults><id>x131</id><updated>2024-04-18</updated><count>3</count><type>iris</type><note>dahlia</note></defaults>
        </export>
      </site>
    </sites>
  </study>
</registry>
