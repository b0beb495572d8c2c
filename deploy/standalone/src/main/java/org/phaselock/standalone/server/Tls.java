package org.phaselock.standalone.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.broker.KeyFile;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.host.PrivateFiles;
import org.springframework.boot.ssl.pem.PemContent;

/**
 * The key of the broker's and of HTTP's TLS.
 *
 * @param trusted in PEM, for connection files; null where Java's own authorities vouch for the key
 */
record Tls(KeyFile keys, @Nullable String trusted) {
  private static final String ALIAS = "phaselock";
  private static final Pattern ADDRESS = Pattern.compile("[0-9.]+|.*:.*");

  /** The file is its owner's alone, and a password kept beside it would add nothing. */
  private static final String PASSWORD = "phaselock";

  static Tls prepare(DataFolder folder, Network network) throws IOException {
    Path directory = PrivateFiles.folder(folder.certificates());
    Network.Pem pem = network.pem();
    Path file = directory.resolve(pem == null ? network.publicName() + ".p12" : "_given.p12");
    try {
      if (pem != null) {
        convert(pem, file);
      } else if (!Files.exists(file)) {
        selfSign(network.publicName(), file);
      }
      Certificate[] chain =
          KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray()).getCertificateChain(ALIAS);
      X509Certificate top = (X509Certificate) chain[chain.length - 1];
      boolean root = top.getSubjectX500Principal().equals(top.getIssuerX500Principal());
      Path trusted = directory.resolve("trusted.pem");
      if (root) {
        PrivateFiles.write(trusted, pem(top));
      } else {
        Files.deleteIfExists(trusted);
      }
      return new Tls(new KeyFile(file, PASSWORD), root ? pem(top) : null);
    } catch (GeneralSecurityException e) {
      throw new BadInput("The key for TLS cannot be used: %s", e.getMessage());
    }
  }

  private static String pem(X509Certificate certificate) throws GeneralSecurityException {
    return "-----BEGIN CERTIFICATE-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded())
        + "\n-----END CERTIFICATE-----\n";
  }

  private static void convert(Network.Pem pem, Path file)
      throws IOException, GeneralSecurityException {
    List<X509Certificate> chain;
    PrivateKey key;
    try {
      chain = PemContent.load(pem.certificate()).getCertificates();
      key = requireNonNull(PemContent.load(pem.key()).getPrivateKey());
    } catch (IllegalStateException e) {
      throw new BadInput(
          "%s and %s must hold certificates and an unencrypted key, in PEM (%s).",
          pem.certificate(), pem.key(), e.getMessage());
    }
    BadInput.require(
        belongTogether(key, chain.get(0)),
        "%s is not the key of the first certificate in %s.",
        pem.key(),
        pem.certificate());
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(ALIAS, key, PASSWORD.toCharArray(), chain.toArray(Certificate[]::new));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    store.store(bytes, PASSWORD.toCharArray());
    PrivateFiles.write(file, bytes::writeTo);
  }

  private static boolean belongTogether(PrivateKey key, X509Certificate certificate) {
    try {
      Signature signature =
          Signature.getInstance(
              switch (key.getAlgorithm()) {
                case "RSA" -> "SHA256withRSA";
                case "EC" -> "SHA256withECDSA";
                default -> key.getAlgorithm();
              });
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(certificate.getPublicKey());
      return signature.verify(signed);
    } catch (GeneralSecurityException mismatch) {
      return false;
    }
  }

  /** Java has no public API that signs a certificate, but each runtime has keytool. */
  private static void selfSign(String name, Path file) throws IOException {
    Path draft = file.resolveSibling("_draft.p12");
    Files.deleteIfExists(draft);
    String names =
        (ADDRESS.matcher(name).matches() ? "ip:" : "dns:")
            + name
            + ",dns:localhost,ip:"
            + Ports.LOOPBACK;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of("-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-alias", ALIAS));
    // It begins a month ago, for lab computers whose clocks are behind.
    command.addAll(
        List.of(
            "-dname",
            "CN=Phaselock",
            "-ext",
            "SAN=" + names,
            "-startdate",
            "-30d",
            "-validity",
            "3680"));
    command.addAll(List.of("-keystore", draft.toString(), "-storepass", PASSWORD));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8).strip();
    BadInput.require(
        keytool.onExit().join().exitValue() == 0,
        "No certificate can be made for `%s`. %s",
        name,
        output);
    PrivateFiles.write(file, out -> Files.copy(draft, out));
    Files.delete(draft);
  }
}
