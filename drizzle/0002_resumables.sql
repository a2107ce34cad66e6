CREATE TABLE "hashframe"."resumables" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"owner" text COLLATE "C" NOT NULL,
	"asset_id" text COLLATE "C" NOT NULL,
	"filename" text,
	"metadata" text,
	"size" bigint,
	"received" bigint DEFAULT 0 NOT NULL,
	"parts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"touched_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE INDEX "resumables_of_owner" ON "hashframe"."resumables" USING btree ("owner");--> statement-breakpoint
CREATE INDEX "resumables_by_time" ON "hashframe"."resumables" USING btree ("touched_at");