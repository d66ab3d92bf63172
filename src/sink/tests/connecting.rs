//! Reaching PostgreSQL as psql does.

use std::os::unix::fs::PermissionsExt;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};

use super::*;
use crate::sink::postgres::connect::connect;

/// The user, and whether the connection is encrypted.
fn session(url: &str, variables: &[(&str, &str)]) -> Result<(String, bool)> {
    let environment = |name: &str| {
        variables.iter().find(|(known, _)| *known == name).map(|(_, value)| value.to_string())
    };
    let query = "SELECT user::text, ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
    let row = connect(url, &environment)?.0.query_one(query, &[]).unwrap();
    Ok((row.get(0), row.get(1)))
}

fn authority() -> CertifiedIssuer<'static, KeyPair> {
    let mut parameters = CertificateParams::default();
    parameters.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    CertifiedIssuer::self_signed(parameters, KeyPair::generate().unwrap()).unwrap()
}

#[test]
#[ignore = "needs PostgreSQL"]
fn each_sslmode_means_what_it_does_in_libpq() {
    let (right, wrong, key) = (authority(), authority(), KeyPair::generate().unwrap());
    let names = CertificateParams::new(["localhost".to_owned()]).unwrap();
    let certificate = names.signed_by(&key, &right).unwrap();
    let server = Server::start_with_tls(&certificate.pem(), &key.serialize_pem());
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("right"), right.pem()).unwrap();
    std::fs::write(folder.path().join("wrong"), wrong.pem()).unwrap();
    for (mode, root, host, encrypted) in [
        ("disable", "none", "localhost", Some(false)),
        ("allow", "none", "localhost", Some(false)),
        ("prefer", "none", "localhost", Some(true)),
        ("prefer", "wrong", "localhost", Some(false)),
        ("require", "none", "localhost", Some(true)),
        ("require", "wrong", "localhost", None),
        ("verify-ca", "none", "localhost", None),
        ("verify-ca", "wrong", "localhost", None),
        ("verify-ca", "right", "127.0.0.1", Some(true)),
        ("verify-full", "right", "127.0.0.1", None),
        ("verify-full", "wrong", "localhost", None),
        ("verify-full", "right", "localhost", Some(true)),
    ] {
        let (port, root) = (server.port(), folder.path().join(root));
        let url = format!("postgres://postgres@{host}:{port}?hostaddr=127.0.0.1&sslmode={mode}");
        let found = session(&url, &[("PGSSLROOTCERT", root.to_str().unwrap())]);
        assert_eq!(found.as_ref().ok().map(|found| found.1), encrypted, "{url} {root:?} {found:?}");
    }
}

#[test]
#[ignore = "needs PostgreSQL"]
fn variables_sockets_and_the_password_file_are_used() {
    let (server, home) = (Server::start(), TempDir::new().unwrap());
    server::connect(&server.url()).batch_execute("CREATE USER ann PASSWORD 'se:cret'").unwrap();
    let port = server.port().to_string();
    let user = |url: &str, more: &[(&str, &str)]| {
        let base = [("PGHOST", "127.0.0.1"), ("PGPORT", &port), ("PGDATABASE", "postgres")];
        session(url, &[more, &base, &[("PGUSER", "ann")]].concat()).map(|session| session.0)
    };
    assert_eq!(user("postgres://", &[("PGPASSWORD", "se:cret")]).unwrap(), "ann");
    assert_eq!(user("postgres://postgres@", &[]).unwrap(), "postgres");
    let socket = format!("postgres://?host={}", server.socket_folder().display());
    assert_eq!(user(&socket, &[]).unwrap(), "ann");
    assert!(user("postgres://postgres@?sslmode=require", &[]).is_err());
    let error = user("postgres://ann:hunter2@", &[]).unwrap_err().to_string();
    assert!(error.contains("authentication failed") && !error.contains("hunter2"), "{error}");

    let file = home.path().join(".pgpass");
    std::fs::write(&file, format!("127.0.0.1:{port}:*:ann:se\\:cret\n")).unwrap();
    for (mode, is_used) in [(0o644, false), (0o600, true)] {
        std::fs::set_permissions(&file, std::fs::Permissions::from_mode(mode)).unwrap();
        assert_eq!(
            user("postgres://", &[("HOME", home.path().to_str().unwrap())]).is_ok(),
            is_used
        );
    }
}
