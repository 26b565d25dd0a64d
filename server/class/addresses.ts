import { bracketed, isLoopback } from "../loopback.ts";

type Adapter = Pick<Deno.NetworkInterfaceInfo, "name" | "address" | "family">;

const VIRTUAL = /docker|^br-|veth|vir|vmnet|vmware|vbox|^u?tun|^tap|^wg|tailscale|^zt|bridge/i;

/** The URLs under which others can reach a server, likeliest first. */
export function addressesOf(host: string, port: number, adapters: readonly Adapter[]): string[] {
  const doubt = ({ name, address }: Adapter): number =>
    2 * Number(VIRTUAL.test(name) || address.startsWith("169.254.")) +
    Number(!/^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./.test(address));
  const own = adapters.filter(({ family, address }) => family === "IPv4" && !isLoopback(address))
    .sort((a, b) => doubt(a) - doubt(b)).map(({ address }) => address);
  const hosts = !["0.0.0.0", "::"].includes(host) ? [host] : own.length > 0 ? own : ["127.0.0.1"];
  return hosts.map((each) => `http://${bracketed(each)}:${port}/`);
}
