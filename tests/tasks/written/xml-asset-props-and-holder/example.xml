<estate>
  <assets>
    <asset tag="AS899" holder="u853">
      <prop name="model" value="Onyx flint"/>
      <prop name="colour" value="quill"/>
      <prop name="room" value="624"/>
    </asset>
    <asset tag="AS977">
      <prop name="model" value="Lotus moth"/>
      <prop name="room" value="379"/>
      <prop name="colour" value="jasper"/>
    </asset>
    <asset tag="AS350" holder="u687"><prop name="colour" value="willow"/><prop name="model" value="Opal umber"/></asset>
    <asset tag="AS438" holder="u521">
      <prop name="model" value="Heron lotus"/>
      <prop name="room" value="173"/>
      <prop name="colour" value="egret"/>
    </asset>
    <asset tag="AS909" holder="u853">
      <prop name="model" value="Fennel quill"/>
      <prop name="room" value="291"/>
      <prop name="colour" value="onyx"/>
    </asset>
  </assets>
  <users><user id="u687">Quin Farrow</user><user id="u853">Xia Galvez</user><user id="u796">Pia Ito</user></users>
</estate>
