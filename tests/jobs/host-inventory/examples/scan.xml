<?xml version="1.0" encoding="UTF-8"?>
<nmaprun scanner="nmap" version="7.94" start="1700000000">
  <scaninfo type="syn" protocol="tcp" numservices="1000" />
  <host starttime="1700000000">
    <status state="up" reason="echo-reply" />
    <address addr="192.0.2.3" addrtype="ipv4" />
    <address addr="02:10:7A:63:2F:84" addrtype="mac" vendor="Northgate" />
    <hostnames>
      <hostname name="print4.corp.example" type="PTR" />
    </hostnames>
    <ports>
      <extraports state="closed" count="985" />
      <port protocol="tcp" portid="22">
        <state state="open" reason="syn-ack" />
        <service name="ssh" product="OpenSSH" version="7.18" method="probed" />
      </port>
      <port protocol="tcp" portid="80">
        <state state="open" reason="syn-ack" />
        <service name="http" product="nginx" version="2.10" method="probed" />
        <script id="http-title" output="Welcome" />
      </port>
      <port protocol="tcp" portid="443">
        <state state="open" reason="syn-ack" />
        <service name="https" product="nginx" version="2.18" method="probed" />
        <script id="http-title" output="Sign in" />
        <script id="ssl-cert" output="Subject: commonName=h0.example" />
      </port>
    </ports>
    <os>
      <osmatch name="Linux 5.0 - 5.4" accuracy="100">
        <osclass type="general purpose" osfamily="Linux" accuracy="100" />
      </osmatch>
    </os>
  </host>
  <host starttime="1700000009">
    <status state="up" reason="echo-reply" />
    <address addr="192.0.2.5" addrtype="ipv4" />
    <hostnames>
      <hostname name="web5.corp.example" type="PTR" />
      <hostname name="wiki.example" type="user" />
    </hostnames>
    <ports>
      <extraports state="closed" count="993" />
      <port protocol="tcp" portid="22">
        <state state="open" reason="syn-ack" />
        <service name="ssh" product="OpenSSH" version="5.2" method="probed" />
      </port>
      <port protocol="tcp" portid="5432">
        <state state="filtered" reason="no-response" />
        <service name="postgresql" method="table" />
      </port>
    </ports>
    <os>
      <osmatch name="FreeBSD 13.0" accuracy="96">
        <osclass type="general purpose" osfamily="FreeBSD" accuracy="96" />
      </osmatch>
      <osmatch name="Linux 4.15" accuracy="94">
        <osclass type="general purpose" osfamily="Linux" accuracy="94" />
      </osmatch>
    </os>
  </host>
  <host starttime="1700000018">
    <status state="up" reason="echo-reply" />
    <address addr="192.0.2.7" addrtype="ipv4" />
    <address addr="02:4C:50:6A:96:37" addrtype="mac" vendor="Northgate" />
    <hostnames />
    <ports>
      <extraports state="closed" count="987" />
      <port protocol="tcp" portid="25">
        <state state="open" reason="syn-ack" />
        <service name="smtp" product="Postfix smtpd" version="9.10" method="probed" />
      </port>
      <port protocol="udp" portid="123">
        <state state="open" reason="udp-response" />
        <service name="ntp" method="table" />
      </port>
    </ports>
    <os>
      <osmatch name="Linux 4.15" accuracy="96">
        <osclass type="general purpose" osfamily="Linux" accuracy="96" />
      </osmatch>
    </os>
  </host>
  <runstats>
    <finished time="1700002300" exit="success" />
  </runstats>
</nmaprun>
