CREATE TABLE brand (
    id   BIGSERIAL PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
);

CREATE TABLE category (
    id        BIGSERIAL PRIMARY KEY,
    full_path TEXT NOT NULL UNIQUE,
    leaf_name TEXT NOT NULL
);

CREATE TABLE product (
    sku          TEXT PRIMARY KEY,
    name         TEXT NOT NULL,
    brand_id     BIGINT REFERENCES brand (id),
    category_id  BIGINT NOT NULL REFERENCES category (id),
    barcode      CHAR(13) UNIQUE,
    mpn          TEXT NOT NULL,
    list_price   NUMERIC(10,2) NOT NULL CHECK (list_price > 0),
    sale_price   NUMERIC(10,2),
    currency     CHAR(3) NOT NULL,
    stock_status TEXT NOT NULL CHECK (stock_status IN ('in_stock', 'out_of_stock', 'preorder'))
);

CREATE TABLE product_image (
    sku     TEXT NOT NULL REFERENCES product (sku),
    url     TEXT NOT NULL,
    is_main BOOLEAN NOT NULL,
    PRIMARY KEY (sku, url)
);

CREATE TABLE product_spec (
    sku   TEXT NOT NULL REFERENCES product (sku),
    name  TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (sku, name)
);

CREATE TABLE shipping_rate (
    sku     TEXT NOT NULL REFERENCES product (sku),
    ship_to CHAR(2) NOT NULL,
    method  TEXT NOT NULL,
    cost    NUMERIC(8,2) NOT NULL,
    PRIMARY KEY (sku, ship_to, method)
);
