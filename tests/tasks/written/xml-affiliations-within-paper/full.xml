<papers>
  <paper doi="10.555/1348"><author aff="a1">Wren Abbot</author><aff id="a1">Otterford Institute</aff></paper>
  <paper doi="10.555/884">
    <author aff="a1">Nils Quist</author>
    <author aff="a1">Anouk Sato</author>
    <author aff="a1">Hugo Birch</author>
    <author aff="a2">Pia Jansky</author>
    <author aff="a1">Bodhi Ito</author>
    <aff id="a2">Thistlewick Institute</aff>
    <aff id="a1">Gorsewick Institute</aff>
  </paper>
  <paper doi="10.555/2149">
    <author aff="a2">Ulla Zeller</author>
    <author aff="a2">Edda Quist</author>
    <author aff="a1">Joss Moss</author>
    <aff id="a1">Larkford Institute</aff>
    <aff id="a4">Willowmouth Institute</aff>
    <aff id="a3">Acornfield Institute</aff>
    <aff id="a2">Poppystead Institute</aff>
  </paper>
  <paper doi="10.555/7846">
    <author aff="a1">Kira Corvin</author>
    <author aff="a2">Wren Farrow</author>
    <aff id="a2">Lichenford Institute</aff>
    <aff id="a1">Birchby Institute</aff>
  </paper>
  <paper doi="10.555/8989">
    <author aff="a1">Hugo Rook</author>
    <author aff="a2">Dov Müller</author>
    <aff id="a1">Aspenmouth Institute</aff>
    <aff id="a3">Bramblefield Institute</aff>
    <aff id="a2">Poppyby Institute</aff>
  </paper>
  <paper doi="10.555/1987">
    <author aff="a1">Yuri Zeller</author>
    <author aff="a2">Xia Thorne</author>
    <author aff="a1">Bram Kovar</author>
    <author aff="a1">Finn Voss</author>
    <author aff="a1">Anouk Kovar</author>
    <aff id="a2">Lichenstead Institute</aff>
    <aff id="a1">Garnetford Institute</aff>
  </paper>
  <paper doi="10.555/4054">
    <author aff="a1">Lev Eklund</author>
    <author aff="a2">Quin Abbot</author>
    <aff id="a2">Brookby Institute</aff>
    <aff id="a1">Zincmouth Institute</aff>
  </paper>
  <paper doi="10.555/4474">
    <author aff="a2">Xia Nakai</author>
    <author aff="a2">Pia Lund</author>
    <aff id="a4">Ivoryby Institute</aff>
    <aff id="a2">Irisford Institute</aff>
    <aff id="a1">Fjordby Institute</aff>
    <aff id="a3">Larchfield Institute</aff>
  </paper>
  <paper doi="10.555/9292">
    <author aff="a1">Xia Müller</author>
    <author aff="a1">Anouk Pell</author>
    <author aff="a1">Bodhi Abbot</author>
    <aff id="a1">Plovermouth Institute</aff>
  </paper>
  <paper doi="10.555/7837">
    <author aff="a1">Xia Ito</author>
    <aff id="a2">Willowwick Institute</aff>
    <aff id="a1">Gorseton Institute</aff>
    <aff id="a3">Tealwick Institute</aff>
  </paper>
  <paper doi="10.555/3675">
    <author aff="a1">Mona Kovar</author>
    <author aff="a2">Edda Sato</author>
    <aff id="a2">Flintford Institute</aff>
    <aff id="a1">Marshton Institute</aff>
  </paper>
  <paper doi="10.555/6725">
    <author aff="a1">Gita Hale</author>
    <author aff="a1">Mona Ueda</author>
    <aff id="a2">Gingerby Institute</aff>
    <aff id="a1">Violetstead Institute</aff>
  </paper>
</papers>
