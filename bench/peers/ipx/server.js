import { createServer } from "node:http";
import { createIPX, createIPXNodeServer, ipxFSStorage } from "ipx";

const { FILES, HOST, PORT } = process.env;

// `ipx serve` ignores EXIF orientation, and so would render other sizes than the rest.
const ipx = createIPX({ storage: ipxFSStorage({ dir: FILES }), sharpOptions: { autoOrient: true } });

createServer(createIPXNodeServer(ipx)).listen(Number(PORT), HOST);
