//! Takes the keys and the server for S3 from the standard `AWS_*` variables. It looks nowhere else, so the program
//! never contacts an address that the user did not give.

use std::sync::Arc;
use std::time::Duration;

use object_store::aws::{AmazonS3Builder, AwsCredential};
use object_store::signer::Url;
use object_store::{Certificate, ClientOptions, RetryConfig, StaticCredentialProvider};

use crate::message::{Error, Message, Result};

/// For timeouts, throttling and a server's own errors. The waits grow from 0.1 s.
const RETRIES: usize = 7;

/// It has no `Debug`, so that it cannot end up in a message.
pub(in crate::sync) struct Access {
    key_id: String,
    secret_key: String,
    token: Option<String>,
    region: String,
    endpoint: Option<Url>,
    /// Authorities to trust beside the system's, such as that of a proxy which inspects traffic.
    certificates: Vec<Certificate>,
}

impl Access {
    pub fn from_variables(lookup: impl Fn(&str) -> Option<String>) -> Result<Self> {
        // `set A=b && …` in cmd.exe leaves a space after the value.
        let variable = |name: &str| match lookup(name).as_deref().map(str::trim) {
            None | Some("") => Ok(None),
            Some(value) if value.bytes().all(|byte| byte.is_ascii_graphic()) => Ok(Some(value.to_owned())),
            Some(_) => Err(unusable(message!("sync-s3-variable-characters", name = name))),
        };
        let either = |name, other| variable(name)?.map_or_else(|| variable(other), |value| Ok(Some(value)));
        let (Some(key_id), Some(secret_key)) = (variable("AWS_ACCESS_KEY_ID")?, variable("AWS_SECRET_ACCESS_KEY")?)
        else {
            return Err(Error::system(message!("sync-s3-no-keys")).next(message!("sync-s3-no-keys-next")));
        };
        let region = either("AWS_REGION", "AWS_DEFAULT_REGION")?.unwrap_or_else(|| "us-east-1".to_owned());
        if !region.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)) {
            return Err(unusable(message!("sync-s3-bad-region")));
        }
        let endpoint = either("AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL")?.as_deref().map(endpoint).transpose()?;
        let bundle = lookup("AWS_CA_BUNDLE").filter(|path| !path.trim().is_empty());
        let certificates =
            bundle.map(|path| certificates(path.trim().trim_matches('"'))).transpose()?.unwrap_or_default();
        Ok(Self { key_id, secret_key, token: variable("AWS_SESSION_TOKEN")?, region, endpoint, certificates })
    }

    /// With its keys handed over like this, the client never turns to a metadata address for them.
    pub fn client(&self) -> AmazonS3Builder {
        let keys = AwsCredential {
            key_id: self.key_id.clone(),
            secret_key: self.secret_key.clone(),
            token: self.token.clone(),
        };
        // The caller sets a time for each request by its size.
        let options = ClientOptions::new()
            .with_allow_http(self.endpoint.as_ref().is_some_and(|url| url.scheme() == "http"))
            .with_connect_timeout(Duration::from_secs(10))
            .with_timeout_disabled();
        let options = self.certificates.iter().cloned().fold(options, ClientOptions::with_root_certificate);
        let retry = RetryConfig { max_retries: RETRIES, retry_timeout: Duration::from_secs(40), ..Default::default() };
        let client = AmazonS3Builder::new()
            .with_credentials(Arc::new(StaticCredentialProvider::new(keys)))
            .with_region(&self.region)
            .with_client_options(options)
            .with_retry(retry);
        match &self.endpoint {
            Some(url) => client.with_endpoint(url.as_str()),
            None => client,
        }
    }

    /// Text from a server or a library, with any key in it blotted out.
    pub fn without_keys(&self, text: String) -> String {
        let keys = self.token.iter().chain([&self.secret_key, &self.key_id]);
        keys.fold(text, |text, key| text.replace(key, "***"))
    }
}

fn endpoint(text: &str) -> Result<Url> {
    let is_plain = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && url.as_str().bytes().all(|byte| byte.is_ascii_alphanumeric() || b":/.-_~[]".contains(&byte))
    };
    let url = Url::parse(text).ok().filter(is_plain);
    url.ok_or_else(|| unusable(message!("sync-s3-bad-endpoint")))
}

fn certificates(path: &str) -> Result<Vec<Certificate>> {
    let found = std::fs::read(path).ok().and_then(|text| Certificate::from_pem_bundle(&text).ok());
    found.filter(|found| !found.is_empty()).ok_or_else(|| unusable(message!("sync-s3-bad-ca-bundle", file = path)))
}

fn unusable(fault: Message) -> Error {
    Error::system(fault).next(message!("sync-s3-variable-next"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn access(changes: &[(&str, &str)]) -> Result<Access> {
        let usual = [("AWS_ACCESS_KEY_ID", "the-id "), ("AWS_SECRET_ACCESS_KEY", "the-secret")];
        let lookup = |name: &str| changes.iter().chain(&usual).find(|(known, _)| *known == name).map(|it| it.1.into());
        Access::from_variables(lookup)
    }

    #[test]
    fn unusable_variables_are_named_but_not_shown() {
        for (name, value) in [
            ("AWS_SESSION_TOKEN", "hidden\nline"),
            ("AWS_ACCESS_KEY_ID", "hiddenキー"),
            ("AWS_REGION", "hidden/x"),
            ("AWS_ENDPOINT_URL", "hidden:9000"),
            ("AWS_ENDPOINT_URL", "http://hidden:99999"),
            ("AWS_ENDPOINT_URL", "http://me:hidden@127.0.0.1"),
        ] {
            let message = access(&[(name, value)]).err().unwrap().to_string();
            assert!(message.starts_with(name) && !message.contains("hidden"), "{message}");
        }
        assert_eq!(access(&[("AWS_SECRET_ACCESS_KEY", "")]).err().unwrap().cause(), "no keys are set for S3");
    }

    #[test]
    fn keys_are_blotted_out() {
        let access = access(&[("AWS_SESSION_TOKEN", "the-token")]).ok().unwrap();
        assert_eq!(access.without_keys("the-id, the-secret, the-token.".into()), "***, ***, ***.");
    }
}
