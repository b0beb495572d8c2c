package org.phaselock.standalone.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.standalone.broker.KeyFile;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Ports;

class TlsTest {
  @TempDir Path root;

  @Test
  void aChainWithoutARootLeavesNoEarlierCertificateForClientsToTrust()
      throws IOException, GeneralSecurityException {
    var folder = new DataFolder(root.resolve("server"));
    Path trusted = folder.certificates().resolve("trusted.pem");
    Tls selfSigned = Tls.prepare(folder, Network.loopback(0));
    assertThat(trusted).hasContent(selfSigned.trusted());

    Tls given =
        Tls.prepare(
            folder,
            new Network(
                Ports.LOOPBACK, Ports.LOOPBACK, 0, null, true, fromAnAuthority(selfSigned.keys())));

    assertThat(given.trusted()).isNull();
    assertThat(trusted).doesNotExist();
  }

  /** The same certificate with another issuer, which is the first name in it. */
  private Network.Pem fromAnAuthority(KeyFile keys) throws IOException, GeneralSecurityException {
    char[] password = keys.password().toCharArray();
    KeyStore store = KeyStore.getInstance(keys.path().toFile(), password);
    String alias = store.aliases().nextElement();
    String certificate = new String(store.getCertificate(alias).getEncoded(), ISO_8859_1);
    return new Network.Pem(
        pem("CERTIFICATE", certificate.replaceFirst("Phaselock", "Authority").getBytes(ISO_8859_1)),
        pem("PRIVATE KEY", store.getKey(alias, password).getEncoded()));
  }

  private Path pem(String kind, byte[] content) throws IOException {
    return Files.writeString(
        root.resolve(kind),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
            .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
  }
}
