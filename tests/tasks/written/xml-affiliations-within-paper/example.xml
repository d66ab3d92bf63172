<papers>
  <paper doi="10.555/624">
    <author aff="a2">Hugo Abbot</author>
    <author aff="a1">Lev Moss</author>
    <author aff="a2">Gita Eklund</author>
    <aff id="a2">Jasperfield Institute</aff>
    <aff id="a1">Ottermouth Institute</aff>
  </paper>
  <paper doi="10.555/867">
    <author aff="a3">Quin O'Dea</author>
    <author aff="a1">Zora Quist</author>
    <aff id="a3">Pebblefield Institute</aff>
    <aff id="a1">Opalford Institute</aff>
    <aff id="a2">Tansyton Institute</aff>
  </paper>
  <paper doi="10.555/582">
    <author aff="a1">Émile Zeller</author>
    <author aff="a2">Dov Yates</author>
    <aff id="a2">Aspenford Institute</aff>
    <aff id="a1">Kelpmouth Institute</aff>
  </paper>
</papers>
