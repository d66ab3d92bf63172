CREATE TABLE sawmill_ledger (version INTEGER NOT NULL, tables TEXT NOT NULL, source TEXT NOT NULL, file TEXT NOT NULL, fingerprint TEXT NOT NULL, bytes BIGINT NOT NULL, loaded_at TEXT NOT NULL);
INSERT INTO "sawmill_ledger" VALUES(1,'["detail","item","markup","orders","product","tag"]','orders','./orders.jsonl','85485dfc21f6c982ba257616bce4cde9',274,'2026-12-21T07:01:09Z');
INSERT INTO "sawmill_ledger" VALUES(1,'["detail","item","markup","orders","product","tag"]','catalog','./catalog.xml','e619bd94a17ed00a7cea7cd0f11342be',275,'2026-12-21T07:01:09Z');
