import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import { EviError } from "../../src/errors.js";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

const OWN = "pass your own with --cert and --key";

export function ownCertificate(certFile: string, keyFile: string): Certificate {
  const certificate = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
  const refusal = `${certFile} and ${keyFile} must be a PEM certificate and its private key, without a passphrase.`;
  if (certificate.cert.length === 0 || certificate.key.length === 0) throw new EviError(refusal);
  try {
    createSecureContext(certificate);
  } catch {
    throw new EviError(refusal);
  }
  return certificate;
}

/** Microsoft's package installs a certificate authority and may ask for a password, so someone must be there. */
export async function developmentCertificate(): Promise<Certificate> {
  if (!process.stdin.isTTY) {
    throw new EviError(`Trusting a development certificate needs your consent. Run this in a terminal, or ${OWN}.`);
  }
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, " ").trim();
    throw new EviError(`The development certificate was not installed (${reason}). Try again, or ${OWN}.`);
  }
}
