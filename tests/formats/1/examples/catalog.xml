<catalog><shelf><product sku="jam"><name>Jam</name></product></shelf></catalog>
