import type { InterfaceRef, ObjectRef } from "@pothos/core";
import type { Page } from "../../model/page.ts";
import { builder, type Types } from "../builder.ts";

type Uncounted<Node> = Omit<Page<Node>, "count">;
type NodeRef<Node> = ObjectRef<Types, Node> | InterfaceRef<Types, Node>;

const PageInfo = builder.objectRef<Uncounted<unknown>>("PageInfo").implement({
  description: "Where a page stands in its listing.",
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasNextPage", { description: "Whether more follow." }),
    hasPreviousPage: t.boolean({ description: "Always false: listings page forwards only.", resolve: () => false }),
    startCursor: t.string({
      nullable: true,
      description: "The first node's cursor.",
      resolve: (page) => page.cursorAt(0),
    }),
    endCursor: t.string({
      nullable: true,
      description: "Pass it as `after` to get the next page.",
      resolve: (page) => page.cursorAt(page.nodes.length - 1),
    }),
  }),
});

export const pageArgs = builder.args((t) => ({
  first: t.int({ description: "The size of the page: 50 by default, and more than 200 counts as 200." }),
  after: t.string({ description: "The `endCursor` of the page before." }),
}));

/** A Relay connection without `totalCount`. */
export function uncountedConnection<Node, Shape extends Uncounted<Node> = Uncounted<Node>>(node: NodeRef<Node>) {
  const type = node as NodeRef<unknown>;
  const Edge = builder.objectRef<{ cursor: string; node: unknown }>(`${node.name}Edge`).implement({
    description: "A node and its place in the listing.",
    fields: (t) => ({
      cursor: t.exposeString("cursor", { description: "Pass it as `after` to go on from this node." }),
      node: t.field({ type, description: "The item.", resolve: (edge) => edge.node as object }),
    }),
  });
  const Connection = builder.objectRef<Uncounted<Node>>(`${node.name}Connection`).implement({
    description: "One page of a listing.",
    fields: (t) => ({
      nodes: t.field({ type: [type], description: "The page's items.", resolve: (page) => page.nodes as object[] }),
      edges: t.field({
        type: [Edge],
        description: "The page's items with their cursors.",
        resolve: (page) => page.nodes.map((item, index) => ({ node: item, cursor: page.cursorAt(index) ?? "" })),
      }),
      pageInfo: t.field({ type: PageInfo, description: "Whether and where it goes on.", resolve: (page) => page }),
    }),
  });
  return Connection as unknown as ObjectRef<Types, Shape>;
}

export function connection<Node>(node: NodeRef<Node>) {
  const Connection = uncountedConnection<Node, Page<Node>>(node);
  builder.objectField(Connection, "totalCount", (t) =>
    t.int({ description: "The items on all pages.", resolve: (page) => page.count() }),
  );
  return Connection;
}
