<plist>
  <array>
    <dict>
      <key>Artist</key>
      <string>Joss Orr</string>
      <key>Plays</key>
      <integer>260</integer>
      <key>Name</key>
      <string>Onyx holly</string>
      <key>Genre</key>
      <string>lark</string>
    </dict>
    <dict><key>Name</key><string>Fennel, iris</string><key>Artist</key><string>Bodhi Thorne</string></dict>
    <dict>
      <key>Artist</key>
      <string>Bram Galvez</string>
      <key>Plays</key>
      <integer>153</integer>
      <key>Name</key>
      <string>Amber sorrel</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Pia Orr</string>
      <key>Name</key>
      <string>Dune, poppy</string>
      <key>Genre</key>
      <string>juniper</string>
      <key>Plays</key>
      <integer>301</integer>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>333</integer>
      <key>Name</key>
      <string>Elm &amp; heron</string>
      <key>Artist</key>
      <string>Gita Ito</string>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>981</integer>
      <key>Name</key>
      <string>Iris plover</string>
      <key>Artist</key>
      <string>Edda Müller</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Pia Jansky</string>
      <key>Name</key>
      <string>Sorrel hazel</string>
      <key>Genre</key>
      <string>quill</string>
      <key>Plays</key>
      <integer>277</integer>
    </dict>
    <dict>
      <key>Genre</key>
      <string>zinc</string>
      <key>Name</key>
      <string>Birch grove</string>
      <key>Artist</key>
      <string>Dov Voss</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Ulla Zeller</string>
      <key>Plays</key>
      <integer>120</integer>
      <key>Name</key>
      <string>Egret basalt</string>
    </dict>
    <dict><key>Artist</key><string>Émile Ito</string><key>Name</key><string>Alder kestrel</string></dict>
    <dict>
      <key>Plays</key>
      <integer>928</integer>
      <key>Name</key>
      <string>Walnut pebble</string>
      <key>Artist</key>
      <string>Xia Nakai</string>
      <key>Genre</key>
      <string>raven</string>
    </dict>
    <dict>
      <key>Name</key>
      <string>Onyx &amp; drift</string>
      <key>Artist</key>
      <string>Zora Rook</string>
      <key>Genre</key>
      <string>kestrel</string>
      <key>Plays</key>
      <integer>72</integer>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Edda Moss</string>
      <key>Name</key>
      <string>Otter rowan</string>
      <key>Plays</key>
      <integer>116</integer>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Ulla Eklund</string>
      <key>Name</key>
      <string>Brook elm</string>
      <key>Genre</key>
      <string>slate</string>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>308</integer>
      <key>Artist</key>
      <string>Ulla Abbot</string>
      <key>Name</key>
      <string>Poppy kelp</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Hugo Sato</string>
      <key>Name</key>
      <string>Gorse, umber</string>
      <key>Plays</key>
      <integer>507</integer>
      <key>Genre</key>
      <string>umber</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Ada Birch</string>
      <key>Plays</key>
      <integer>456</integer>
      <key>Name</key>
      <string>Cobalt rowan</string>
    </dict>
    <dict>
      <key>Name</key>
      <string>Clover larch</string>
      <key>Artist</key>
      <string>Xia Wick</string>
      <key>Genre</key>
      <string>quartz</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Rafa Moss</string>
      <key>Plays</key>
      <integer>455</integer>
      <key>Name</key>
      <string>Amber amber</string>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>548</integer>
      <key>Name</key>
      <string>Gorse tundra</string>
      <key>Genre</key>
      <string>violet</string>
      <key>Artist</key>
      <string>Bodhi Rook</string>
    </dict>
    <dict>
      <key>Name</key>
      <string>Pebble plover</string>
      <key>Artist</key>
      <string>Ada Thorne</string>
      <key>Plays</key>
      <integer>504</integer>
      <key>Genre</key>
      <string>opal</string>
    </dict>
    <dict>
      <key>Artist</key>
      <string>Ines Yates</string>
      <key>Plays</key>
      <integer>640</integer>
      <key>Name</key>
      <string>Kelp, dahlia</string>
    </dict>
    <dict>
      <key>Name</key>
      <string>Larch saffron</string>
      <key>Artist</key>
      <string>Anouk Lund</string>
      <key>Genre</key>
      <string>reed</string>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>990</integer>
      <key>Name</key>
      <string>Lotus delta</string>
      <key>Artist</key>
      <string>Ada Dunmore</string>
    </dict>
  </array>
</plist>
