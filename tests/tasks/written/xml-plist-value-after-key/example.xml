<plist>
  <array>
    <dict>
      <key>Name</key>
      <string>Fennel fennel</string>
      <key>Artist</key>
      <string>Gita Abbot</string>
      <key>Plays</key>
      <integer>352</integer>
    </dict>
    <dict>
      <key>Name</key>
      <string>Poppy larch</string>
      <key>Artist</key>
      <string>Quin Dunmore</string>
      <key>Genre</key>
      <string>lichen</string>
      <key>Plays</key>
      <integer>481</integer>
    </dict>
    <dict>
      <key>Name</key>
      <string>Yarrow nickel</string>
      <key>Artist</key>
      <string>Hugo Dunmore</string>
      <key>Genre</key>
      <string>tansy</string>
    </dict>
    <dict>
      <key>Plays</key>
      <integer>44</integer>
      <key>Artist</key>
      <string>Gita Birch</string>
      <key>Name</key>
      <string>Indigo otter</string>
    </dict>
  </array>
</plist>
