<registry>
  <study>
    <ident><primary>NCT873</primary><secondary>NCT873</secondary></ident>
    <export>
      <note>iris</note>
      <count>2</count>
      <owner>Pia Abbot</owner>
      <priority>1</priority>
      <enabled>true</enabled>
      <updated>2024-07-18</updated>
      <code>basalt</code>
      <status>closed</status>
      <defaults>
        <type>elm</type>
        <owner>Finn O'Dea</owner>
        <count>1</count>
        <updated>2024-04-08</updated>
        <source>sorrel</source>
      </defaults>
    </export>
    <notify>
      <id>x759</id>
      <label>pine</label>
      <version>1</version>
      <name>Gorse coral</name>
      <code>jade</code>
      <level>2</level>
      <note>elm</note>
      <type>nickel</type>
      <defaults><id>x617</id><owner>Quin Lund</owner><priority>4</priority><type>lotus</type><enabled>true</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>amber</source>
      <note>ivory</note>
      <updated>2024-02-28</updated>
      <owner>Cleo Birch</owner>
      <level>2</level>
      <enabled>false</enabled>
      <code>dahlia</code>
      <defaults><source>teal</source><name>Jade plover</name><id>x818</id><code>kelp</code><enabled>false</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-09-02</updated>
      <type>fern</type>
      <label>nickel</label>
      <note>egret</note>
      <owner>Nils Nakai</owner>
      <priority>3</priority>
      <version>1</version>
      <count>2</count>
      <defaults><version>1</version><level>1</level><created>2024-03-23</created><count>4</count><priority>5</priority></defaults>
    </compliance>
    <import>
      <owner>Joss Abbot</owner>
      <level>3</level>
      <status>idle</status>
      <created>2024-10-14</created>
      <label>sedge</label>
      <id>x145</id>
      <type>aspen</type>
      <code>drift</code>
      <defaults><label>tansy</label><count>3</count><level>1</level><owner>Rafa Jansky</owner><name>Ginger tansy</name></defaults>
    </import>
    <owner>
      <updated>2024-12-23</updated>
      <label>tundra</label>
      <owner>Edda Hale</owner>
      <level>1</level>
      <type>raven</type>
      <source>birch</source>
      <name>Nutmeg raven</name>
      <version>1</version>
      <defaults>
        <note>thistle</note>
        <owner>Ada Orr</owner>
        <label>wren</label>
        <enabled>false</enabled>
        <name>Raven indigo</name>
      </defaults>
    </owner>
    <locale>
      <source>aspen</source>
      <version>1</version>
      <name>Pebble indigo</name>
      <updated>2024-06-02</updated>
      <code>tundra</code>
      <id>x301</id>
      <type>bramble</type>
      <priority>2</priority>
      <defaults><owner>Teo Hale</owner><note>walnut</note><name>Cobalt brook</name><id>x844</id><level>2</level></defaults>
      <last_seen>Norway</last_seen>
    </locale>
    <policy>
      <name>Ivory dune</name>
      <updated>2024-09-19</updated>
      <source>teal</source>
      <level>3</level>
      <created>2024-09-03</created>
      <count>0</count>
      <type>otter</type>
      <label>egret</label>
      <defaults><enabled>true</enabled><id>x998</id><type>garnet</type><priority>5</priority><name>Yarrow quill</name></defaults>
    </policy>
    <sync>
      <status>closed</status>
      <level>2</level>
      <count>3</count>
      <id>x760</id>
      <note>drift</note>
      <updated>2024-10-23</updated>
      <type>wren</type>
      <priority>4</priority>
      <defaults><type>lotus</type><source>quartz</source><id>x100</id><created>2024-11-04</created><version>1</version></defaults>
    </sync>
    <cache>
      <source>kelp</source>
      <code>quill</code>
      <owner>Hugo Ueda</owner>
      <updated>2024-08-07</updated>
      <version>1</version>
      <enabled>true</enabled>
      <count>0</count>
      <note>onyx</note>
      <defaults><status>active</status><level>1</level><version>1</version><count>2</count><type>pebble</type></defaults>
    </cache>
    <routing>
      <owner>Vik Voss</owner>
      <label>russet</label>
      <source>jasper</source>
      <note>wren</note>
      <status>closed</status>
      <type>marsh</type>
      <updated>2024-09-18</updated>
      <priority>3</priority>
      <defaults><level>2</level><count>4</count><created>2024-01-13</created><id>x882</id><updated>2024-06-07</updated></defaults>
    </routing>
    <audit>
      <label>olive</label>
      <id>x405</id>
      <updated>2024-12-16</updated>
      <level>1</level>
      <version>1</version>
      <note>otter</note>
      <code>onyx</code>
      <priority>5</priority>
      <defaults>
        <label>ginger</label>
        <enabled>false</enabled>
        <created>2024-11-26</created>
        <note>poppy</note>
        <owner>Zoë Thorne</owner>
      </defaults>
    </audit>
    <retention>
      <count>0</count>
      <source>otter</source>
      <enabled>false</enabled>
      <id>x661</id>
      <level>3</level>
      <version>1</version>
      <label>larch</label>
      <created>2024-09-13</created>
      <defaults><count>2</count><label>nutmeg</label><enabled>false</enabled><type>pebble</type><level>3</level></defaults>
    </retention>
    <flags>
      <label>onyx</label>
      <code>russet</code>
      <created>2024-10-28</created>
      <priority>3</priority>
      <owner>Lev Eklund</owner>
      <source>sedge</source>
      <level>2</level>
      <type>ivory</type>
      <defaults>
        <level>1</level>
        <version>1</version>
        <updated>2024-02-24</updated>
        <name>Violet clover</name>
        <id>x101</id>
      </defaults>
    </flags>
    <theme>
      <type>alder</type>
      <note>lotus</note>
      <count>3</count>
      <status>closed</status>
      <label>plover</label>
      <priority>5</priority>
      <version>1</version>
      <created>2024-09-17</created>
      <defaults>
        <created>2024-02-02</created>
        <label>maple</label>
        <updated>2024-02-20</updated>
        <priority>4</priority>
        <source>elm</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Fjord ivory</name>
      <level>2</level>
      <created>2024-11-24</created>
      <version>1</version>
      <label>jasper</label>
      <note>marsh</note>
      <enabled>false</enabled>
      <defaults>
        <created>2024-01-27</created>
        <name>Amber sorrel</name>
        <note>teal</note>
        <source>amber</source>
        <label>umber</label>
      </defaults>
    </channel>
    <sponsor><name>Flint yarrow</name><country>Norway</country></sponsor>
    <sites>
      <site>
        <facility><name>Ivory tansy</name><address><city>Walnutwick</city><country>Norway</country></address></facility>
        <export>
          <level>3</level>
          <name>Grove thistle</name>
          <source>alder</source>
          <updated>2024-09-16</updated>
          <enabled>false</enabled>
          <code>marsh</code>
          <priority>4</priority>
          <note>coral</note>
          <defaults><id>x970</id><updated>2024-07-27</updated><count>0</count><type>acorn</type><note>wren</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Willow nickel</name><address><city>Pinestead</city><country>Japan</country></address></facility>
        <export>
          <level>2</level>
          <name>Clover maple</name>
          <source>jade</source>
          <updated>2024-03-01</updated>
          <enabled>true</enabled>
          <code>zinc</code>
          <priority>5</priority>
          <note>maple</note>
          <defaults><id>x654</id><updated>2024-04-23</updated><count>0</count><type>fern</type><note>bramble</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT257</primary><secondary>NCT119</secondary></ident>
    <export>
      <note>poppy</note>
      <count>2</count>
      <owner>Ines Kovar</owner>
      <priority>3</priority>
      <enabled>false</enabled>
      <updated>2024-08-10</updated>
      <code>wren</code>
      <status>active</status>
      <defaults>
        <type>fennel</type>
        <owner>Kira O'Dea</owner>
        <count>0</count>
        <updated>2024-07-04</updated>
        <source>amber</source>
      </defaults>
    </export>
    <notify>
      <id>x181</id>
      <label>iris</label>
      <version>1</version>
      <name>Lichen brook</name>
      <code>clover</code>
      <level>3</level>
      <note>iris</note>
      <type>brook</type>
      <defaults><id>x173</id><owner>Pia Farrow</owner><priority>5</priority><type>lichen</type><enabled>false</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>zinc</source>
      <note>thistle</note>
      <updated>2024-02-08</updated>
      <owner>Bodhi Sato</owner>
      <level>2</level>
      <enabled>false</enabled>
      <code>violet</code>
      <defaults><source>birch</source><name>Mango lark</name><id>x359</id><code>onyx</code><enabled>false</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-07-24</updated>
      <type>cedar</type>
      <label>jasper</label>
      <note>hemp</note>
      <owner>Bram Wick</owner>
      <priority>5</priority>
      <version>1</version>
      <count>4</count>
      <defaults><version>1</version><level>2</level><created>2024-02-01</created><count>4</count><priority>3</priority></defaults>
    </compliance>
    <import>
      <owner>Xia Müller</owner>
      <level>3</level>
      <status>active</status>
      <created>2024-01-26</created>
      <label>jasper</label>
      <id>x104</id>
      <type>willow</type>
      <code>kelp</code>
      <defaults>
        <label>thistle</label>
        <count>2</count>
        <level>3</level>
        <owner>Nils Zeller</owner>
        <name>Mango nettle</name>
      </defaults>
    </import>
    <owner>
      <updated>2024-12-09</updated>
      <label>gorse</label>
      <owner>Suki Dunmore</owner>
      <level>1</level>
      <type>mango</type>
      <source>cobalt</source>
      <name>Clover fennel</name>
      <version>1</version>
      <defaults>
        <note>lichen</note>
        <owner>Bram Moss</owner>
        <label>teal</label>
        <enabled>false</enabled>
        <name>Iris fjord</name>
      </defaults>
    </owner>
    <locale>
      <source>yarrow</source>
      <version>1</version>
      <name>Slate poppy</name>
      <updated>2024-03-28</updated>
      <code>nutmeg</code>
      <id>x467</id>
      <type>opal</type>
      <priority>2</priority>
      <defaults><owner>Kira Thorne</owner><note>indigo</note><name>Zinc iris</name><id>x564</id><level>1</level></defaults>
      <last_seen>Chile</last_seen>
    </locale>
    <policy>
      <name>Hemp dahlia</name>
      <updated>2024-07-26</updated>
      <source>ivory</source>
      <level>3</level>
      <created>2024-12-08</created>
      <count>0</count>
      <type>elm</type>
      <label>jasper</label>
      <defaults><enabled>true</enabled><id>x416</id><type>quartz</type><priority>5</priority><name>Quill cedar</name></defaults>
    </policy>
    <sync>
      <status>active</status>
      <level>3</level>
      <count>1</count>
      <id>x929</id>
      <note>opal</note>
      <updated>2024-05-28</updated>
      <type>fennel</type>
      <priority>1</priority>
      <defaults><type>coral</type><source>willow</source><id>x450</id><created>2024-05-21</created><version>1</version></defaults>
    </sync>
    <cache>
      <source>egret</source>
      <code>violet</code>
      <owner>Ada Dunmore</owner>
      <updated>2024-03-15</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>4</count>
      <note>willow</note>
      <defaults><status>idle</status><level>2</level><version>1</version><count>4</count><type>flint</type></defaults>
    </cache>
    <routing>
      <owner>Gita O'Dea</owner>
      <label>hazel</label>
      <source>sorrel</source>
      <note>plover</note>
      <status>closed</status>
      <type>tundra</type>
      <updated>2024-07-06</updated>
      <priority>4</priority>
      <defaults><level>3</level><count>2</count><created>2024-06-01</created><id>x783</id><updated>2024-11-27</updated></defaults>
    </routing>
    <audit>
      <label>delta</label>
      <id>x271</id>
      <updated>2024-01-17</updated>
      <level>3</level>
      <version>1</version>
      <note>opal</note>
      <code>bramble</code>
      <priority>1</priority>
      <defaults>
        <label>sorrel</label>
        <enabled>false</enabled>
        <created>2024-01-01</created>
        <note>sorrel</note>
        <owner>Wren O'Dea</owner>
      </defaults>
    </audit>
    <retention>
      <count>2</count>
      <source>nettle</source>
      <enabled>true</enabled>
      <id>x878</id>
      <level>1</level>
      <version>1</version>
      <label>clover</label>
      <created>2024-06-04</created>
      <defaults><count>3</count><label>ivory</label><enabled>true</enabled><type>alder</type><level>3</level></defaults>
    </retention>
    <flags>
      <label>sedge</label>
      <code>fjord</code>
      <created>2024-02-09</created>
      <priority>2</priority>
      <owner>Vik Thorne</owner>
      <source>flint</source>
      <level>3</level>
      <type>lark</type>
      <defaults><level>1</level><version>1</version><updated>2024-01-11</updated><name>Jade yarrow</name><id>x162</id></defaults>
    </flags>
    <theme>
      <type>teal</type>
      <note>delta</note>
      <count>0</count>
      <status>closed</status>
      <label>dahlia</label>
      <priority>2</priority>
      <version>1</version>
      <created>2024-11-09</created>
      <defaults>
        <created>2024-03-16</created>
        <label>quill</label>
        <updated>2024-01-15</updated>
        <priority>1</priority>
        <source>dune</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Vetch onyx</name>
      <level>2</level>
      <created>2024-02-14</created>
      <version>1</version>
      <label>iris</label>
      <note>dahlia</note>
      <enabled>false</enabled>
      <defaults>
        <created>2024-07-03</created>
        <name>Juniper birch</name>
        <note>onyx</note>
        <source>kestrel</source>
        <label>dahlia</label>
      </defaults>
    </channel>
    <sponsor><name>Slate teal</name><country>Chile</country></sponsor>
    <sites>
      <site>
        <facility><name>Maple fjord</name><address><city>Hempfield</city><country>Chile</country></address></facility>
        <export>
          <level>1</level>
          <name>Kestrel lotus</name>
          <source>egret</source>
          <updated>2024-06-27</updated>
          <enabled>false</enabled>
          <code>alder</code>
          <priority>2</priority>
          <note>quartz</note>
          <defaults><id>x531</id><updated>2024-06-11</updated><count>4</count><type>umber</type><note>umber</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Tundra cedar</name><address><city>Mangoford</city><country>Chile</country></address></facility>
        <export>
          <level>3</level>
          <name>Bramble tundra</name>
          <source>aspen</source>
          <updated>2024-12-10</updated>
          <enabled>false</enabled>
          <code>nutmeg</code>
          <priority>4</priority>
          <note>nutmeg</note>
          <defaults><id>x927</id><updated>2024-06-23</updated><count>2</count><type>violet</type><note>amber</note></defaults>
        </export>
      </site>
      <site>
        <facility><name>Opal birch</name><address><city>Duneby</city><country>Italy</country></address></facility>
        <export>
          <level>1</level>
          <name>Olive reed</name>
          <source>jade</source>
          <updated>2024-01-09</updated>
          <enabled>false</enabled>
          <code>umber</code>
          <priority>4</priority>
          <note>kelp</note>
          <defaults><id>x600</id><updated>2024-02-06</updated><count>2</count><type>egret</type><note>vetch</note></defaults>
        </export>
      </site>
    </sites>
  </study>
  <study>
    <ident><primary>NCT949</primary><secondary>NCT949</secondary></ident>
    <export>
      <note>fennel</note>
      <count>4</count>
      <owner>Wren Sato</owner>
      <priority>2</priority>
      <enabled>false</enabled>
      <updated>2024-03-12</updated>
      <code>delta</code>
      <status>active</status>
      <defaults>
        <type>saffron</type>
        <owner>Émile Birch</owner>
        <count>3</count>
        <updated>2024-07-25</updated>
        <source>poppy</source>
      </defaults>
    </export>
    <notify>
      <id>x245</id>
      <label>rowan</label>
      <version>1</version>
      <name>Nickel quill</name>
      <code>sedge</code>
      <level>2</level>
      <note>indigo</note>
      <type>cobalt</type>
      <defaults><id>x824</id><owner>Gita Müller</owner><priority>5</priority><type>amber</type><enabled>false</enabled></defaults>
    </notify>
    <network>
      <version>1</version>
      <source>nettle</source>
      <note>reed</note>
      <updated>2024-12-17</updated>
      <owner>Yuri Ueda</owner>
      <level>3</level>
      <enabled>false</enabled>
      <code>delta</code>
      <defaults><source>garnet</source><name>Egret egret</name><id>x158</id><code>russet</code><enabled>true</enabled></defaults>
    </network>
    <compliance>
      <updated>2024-09-01</updated>
      <type>teal</type>
      <label>jade</label>
      <note>grove</note>
      <owner>Wren Ito</owner>
      <priority>4</priority>
      <version>1</version>
      <count>3</count>
      <defaults><version>1</version><level>3</level><created>2024-12-19</created><count>2</count><priority>4</priority></defaults>
    </compliance>
    <import>
      <owner>Zora Abbot</owner>
      <level>3</level>
      <status>active</status>
      <created>2024-10-16</created>
      <label>acorn</label>
      <id>x194</id>
      <type>jasper</type>
      <code>plover</code>
      <defaults><label>hazel</label><count>2</count><level>3</level><owner>Gita Corvin</owner><name>Teal umber</name></defaults>
    </import>
    <owner>
      <updated>2024-01-08</updated>
      <label>reed</label>
      <owner>Lev Yates</owner>
      <level>1</level>
      <type>vetch</type>
      <source>egret</source>
      <name>Wren thistle</name>
      <version>1</version>
      <defaults>
        <note>zinc</note>
        <owner>Teo Pell</owner>
        <label>indigo</label>
        <enabled>true</enabled>
        <name>Birch olive</name>
      </defaults>
    </owner>
    <locale>
      <source>grove</source>
      <version>1</version>
      <name>Thistle drift</name>
      <updated>2024-03-25</updated>
      <code>lichen</code>
      <id>x815</id>
      <type>jasper</type>
      <priority>5</priority>
      <defaults><owner>Suki Müller</owner><note>tansy</note><name>Dahlia clover</name><id>x888</id><level>1</level></defaults>
      <last_seen>Fiji</last_seen>
    </locale>
    <policy>
      <name>Ivory maple</name>
      <updated>2024-01-22</updated>
      <source>pebble</source>
      <level>2</level>
      <created>2024-09-09</created>
      <count>1</count>
      <type>quill</type>
      <label>nutmeg</label>
      <defaults><enabled>false</enabled><id>x631</id><type>opal</type><priority>2</priority><name>Bramble elm</name></defaults>
    </policy>
    <sync>
      <status>active</status>
      <level>1</level>
      <count>2</count>
      <id>x942</id>
      <note>indigo</note>
      <updated>2024-04-21</updated>
      <type>reed</type>
      <priority>2</priority>
      <defaults><type>indigo</type><source>poppy</source><id>x418</id><created>2024-12-13</created><version>1</version></defaults>
    </sync>
    <cache>
      <source>delta</source>
      <code>grove</code>
      <owner>Dov Eklund</owner>
      <updated>2024-09-21</updated>
      <version>1</version>
      <enabled>false</enabled>
      <count>0</count>
      <note>dune</note>
      <defaults><status>idle</status><level>3</level><version>1</version><count>0</count><type>juniper</type></defaults>
    </cache>
    <routing>
      <owner>Bram Nakai</owner>
      <label>mango</label>
      <source>iris</source>
      <note>juniper</note>
      <status>closed</status>
      <type>lichen</type>
      <updated>2024-05-07</updated>
      <priority>4</priority>
      <defaults><level>3</level><count>3</count><created>2024-03-21</created><id>x462</id><updated>2024-05-09</updated></defaults>
    </routing>
    <audit>
      <label>juniper</label>
      <id>x915</id>
      <updated>2024-06-13</updated>
      <level>3</level>
      <version>1</version>
      <note>gorse</note>
      <code>slate</code>
      <priority>4</priority>
      <defaults>
        <label>sedge</label>
        <enabled>false</enabled>
        <created>2024-02-11</created>
        <note>kelp</note>
        <owner>Suki Moss</owner>
      </defaults>
    </audit>
    <retention>
      <count>1</count>
      <source>clover</source>
      <enabled>false</enabled>
      <id>x568</id>
      <level>2</level>
      <version>1</version>
      <label>thistle</label>
      <created>2024-08-16</created>
      <defaults><count>1</count><label>delta</label><enabled>true</enabled><type>lotus</type><level>1</level></defaults>
    </retention>
    <flags>
      <label>sorrel</label>
      <code>reed</code>
      <created>2024-10-03</created>
      <priority>5</priority>
      <owner>Oona Kovar</owner>
      <source>iris</source>
      <level>1</level>
      <type>juniper</type>
      <defaults><level>2</level><version>1</version><updated>2024-03-26</updated><name>Grove fjord</name><id>x904</id></defaults>
    </flags>
    <theme>
      <type>dahlia</type>
      <note>dune</note>
      <count>1</count>
      <status>closed</status>
      <label>quartz</label>
      <priority>3</priority>
      <version>1</version>
      <created>2024-09-22</created>
      <defaults>
        <created>2024-03-17</created>
        <label>quartz</label>
        <updated>2024-02-07</updated>
        <priority>4</priority>
        <source>violet</source>
      </defaults>
    </theme>
    <channel>
      <status>closed</status>
      <name>Grove vetch</name>
      <level>3</level>
      <created>2024-10-05</created>
      <version>1</version>
      <label>raven</label>
      <note>elm</note>
      <enabled>true</enabled>
      <defaults>
        <created>2024-11-06</created>
        <name>Moth sorrel</name>
        <note>heron</note>
        <source>onyx</source>
        <label>moth</label>
      </defaults>
    </channel>
    <sponsor><name>Poppy opal</name><country>Kenya</country></sponsor>
    <sites>
      <site>
        <facility><name>Hemp ivory</name><address><city>Iriston</city><country>Kenya</country></address></facility>
        <export>
          <level>3</level>
          <name>Birch brook</name>
          <source>lotus</source>
          <updated>2024-04-19</updated>
          <enabled>true</enabled>
          <code>delta</code>
          <priority>3</priority>
          <note>quartz</note>
          <defaults><id>x689</id><updated>2024-04-09</updated><count>2</count><type>juniper</type><note>tansy</note></defaults>
        </export>
      </site>
    </sites>
  </study>
</registry>
