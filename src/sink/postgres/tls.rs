//! TLS with libpq's meaning of `sslmode` and `sslrootcert`.

use std::fmt::Display;
use std::path::Path;
use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use rustls::crypto::{self, WebPkiSupportedAlgorithms};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::connect::{Settings, mistake};
use crate::error::{Error, ErrorKind, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Security {
    Disable,
    Allow,
    Prefer,
    Require,
    VerifyCa,
    VerifyFull,
}

const MODES: [(&str, Security); 6] = [
    ("disable", Security::Disable),
    ("allow", Security::Allow),
    ("prefer", Security::Prefer),
    ("require", Security::Require),
    ("verify-ca", Security::VerifyCa),
    ("verify-full", Security::VerifyFull),
];

impl Security {
    pub fn of(settings: &Settings) -> Result<Self> {
        let trusts_system = settings.get("sslrootcert") == Some("system");
        let default = if trusts_system { "verify-full" } else { "prefer" };
        let name = settings.get("sslmode").unwrap_or(default);
        match MODES.into_iter().find(|(known, _)| *known == name) {
            Some((_, mode)) if mode == Self::VerifyFull || !trusts_system => Ok(mode),
            Some(_) => Err(mistake("sslrootcert=system needs sslmode=verify-full")),
            None => Err(mistake(format!("`{name}` is not an sslmode"))
                .suggest(name, MODES.map(|(known, _)| known))),
        }
    }

    /// Whether each try at a connection is encrypted.
    pub fn tries(self) -> &'static [bool] {
        match self {
            Self::Disable => &[false],
            Self::Allow => &[false, true],
            Self::Prefer => &[true, false],
            _ => &[true],
        }
    }
}

pub(super) fn connector(settings: &Settings, security: Security) -> Result<MakeRustlsConnect> {
    #[allow(deprecated, reason = "ring needs no more than a C compiler to build")]
    let provider = Arc::new(crypto::ring::default_provider());
    let trusted = trusted(settings, security)?;
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(trusted.iter().flatten().cloned());
    let algorithms = provider.signature_verification_algorithms;
    let verifier = Arc::new(Verifier { trusted, roots, security, algorithms });
    let failed = |cause| Error::new(ErrorKind::Target, format!("cannot set up TLS: {cause}"));
    let builder = ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .map_err(failed)?
        .dangerous()
        .with_custom_certificate_verifier(verifier);
    let own = settings.file("sslcert", ".postgresql/postgresql.crt").filter(|file| file.exists());
    let mut config = match own.zip(settings.file("sslkey", ".postgresql/postgresql.key")) {
        Some((chain, key)) => {
            let key =
                PrivateKeyDer::from_pem_file(&key).map_err(|cause| unreadable(&key, cause))?;
            builder.with_client_auth_cert(certificates(&chain)?, key).map_err(failed)?
        }
        None => builder.with_no_client_auth(),
    };
    config.alpn_protocols = vec![b"postgresql".to_vec()];
    Ok(MakeRustlsConnect::new(config))
}

/// If there is a root certificate it is used, whatever the mode.
fn trusted(
    settings: &Settings,
    security: Security,
) -> Result<Option<Vec<CertificateDer<'static>>>> {
    if settings.get("sslrootcert") == Some("system") {
        return Ok(Some(rustls_native_certs::load_native_certs().certs));
    }
    match settings.file("sslrootcert", ".postgresql/root.crt") {
        Some(file) if file.exists() => certificates(&file).map(Some),
        _ if security < Security::VerifyCa => Ok(None),
        file => {
            let file = file.unwrap_or_else(|| "root.crt".into());
            Err(unreadable(&file, "there is no such root certificate")
                .help("name one with sslrootcert=FILE, or use sslrootcert=system"))
        }
    }
}

fn certificates(file: &Path) -> Result<Vec<CertificateDer<'static>>> {
    let all = CertificateDer::pem_file_iter(file).and_then(Iterator::collect);
    all.map_err(|cause| unreadable(file, cause))
}

fn unreadable(file: &Path, cause: impl Display) -> Error {
    Error::new(ErrorKind::Target, format!("cannot read {}: {cause}", file.display()))
}

#[derive(Debug)]
struct Verifier {
    /// `None` takes any certificate.
    trusted: Option<Vec<CertificateDer<'static>>>,
    roots: RootCertStore,
    security: Security,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let Some(trusted) = &self.trusted else { return Ok(ServerCertVerified::assertion()) };
        let parsed = ParsedCertificate::try_from(certificate)?;
        // A self-signed certificate is often its own root, which a chain may not be.
        if !trusted.contains(certificate) {
            let (roots, algorithms) = (&self.roots, self.algorithms.all);
            verify_server_cert_signed_by_trust_anchor(
                &parsed,
                roots,
                intermediates,
                now,
                algorithms,
            )?;
        }
        if self.security == Security::VerifyFull {
            verify_server_name(&parsed, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls12_signature(message, certificate, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls13_signature(message, certificate, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
