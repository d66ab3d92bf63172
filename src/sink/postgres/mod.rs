mod url;

pub(super) use url::Url;
