CREATE SCHEMA IF NOT EXISTS "hashframe";
--> statement-breakpoint
CREATE SEQUENCE "hashframe"."look_clusters" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
CREATE TABLE "hashframe"."api_keys" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"secret_hash" text COLLATE "C" NOT NULL,
	"owner" text COLLATE "C" NOT NULL,
	"role" text COLLATE "C" NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "api_keys_secret_hash" UNIQUE("secret_hash")
);
--> statement-breakpoint
CREATE TABLE "hashframe"."assets" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "hashframe"."assets_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"digest" text COLLATE "C" NOT NULL,
	"owner" text COLLATE "C",
	"policy" text COLLATE "C" NOT NULL,
	"filename" text NOT NULL,
	"title" text,
	"description" text,
	"fields" jsonb NOT NULL,
	"collection" text COLLATE "C",
	"slot" text COLLATE "C",
	"visibility" text COLLATE "C" NOT NULL,
	"focal_point" jsonb,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"bytes" bigint NOT NULL,
	"mime_type" text COLLATE "C" NOT NULL,
	"is_image" boolean NOT NULL,
	"folded_name" text COLLATE "C" NOT NULL,
	"folded_text" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."contents" (
	"digest" text COLLATE "C" PRIMARY KEY NOT NULL,
	"bytes" bigint NOT NULL,
	"mime_type" text COLLATE "C" NOT NULL,
	"has_location" boolean NOT NULL,
	"image" jsonb,
	"damaged" boolean DEFAULT false NOT NULL,
	"copies" integer DEFAULT 0 NOT NULL,
	"saved_bytes" bigint GENERATED ALWAYS AS (bytes * greatest(copies - 1, 0)) STORED NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."holdings" (
	"owner" text COLLATE "C" NOT NULL,
	"digest" text COLLATE "C" NOT NULL,
	"copies" integer NOT NULL,
	CONSTRAINT "holdings_owner_digest_pk" PRIMARY KEY("owner","digest")
);
--> statement-breakpoint
CREATE TABLE "hashframe"."installation" (
	"name" text COLLATE "C" PRIMARY KEY NOT NULL,
	"value" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."looks" (
	"digest" text COLLATE "C" PRIMARY KEY NOT NULL,
	"hash" bigint NOT NULL,
	"cluster" bigint
);
--> statement-breakpoint
CREATE TABLE "hashframe"."removals" (
	"digest" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"started_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "removals_digest_id_pk" PRIMARY KEY("digest","id")
);
--> statement-breakpoint
CREATE TABLE "hashframe"."tallies" (
	"owner" text COLLATE "C" NOT NULL,
	"collection" text COLLATE "C" NOT NULL,
	"is_public" boolean NOT NULL,
	"is_image" boolean NOT NULL,
	"assets" bigint NOT NULL,
	CONSTRAINT "tallies_owner_collection_is_public_is_image_pk" PRIMARY KEY("owner","collection","is_public","is_image")
);
--> statement-breakpoint
CREATE TABLE "hashframe"."totals" (
	"assets" bigint NOT NULL,
	"contents" bigint NOT NULL,
	"duplicated" bigint NOT NULL,
	"uploaded_bytes" bigint NOT NULL,
	"stored_bytes" bigint NOT NULL,
	"revision" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."upload_log" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "hashframe"."upload_log_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"created_at" timestamp (3) with time zone NOT NULL,
	"owner" text COLLATE "C",
	"policy" text COLLATE "C" NOT NULL,
	"filename" text,
	"bytes" bigint,
	"outcome" text COLLATE "C" NOT NULL,
	"error_codes" jsonb NOT NULL,
	"asset_id" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "hashframe"."usage" (
	"owner" text COLLATE "C" PRIMARY KEY NOT NULL,
	"bytes" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."variant_totals" (
	"variants" bigint NOT NULL,
	"bytes" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hashframe"."variants" (
	"digest" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"bytes" bigint NOT NULL,
	"used_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "variants_digest_name_pk" PRIMARY KEY("digest","name")
);
--> statement-breakpoint
ALTER TABLE "hashframe"."assets" ADD CONSTRAINT "assets_digest_contents_digest_fk" FOREIGN KEY ("digest") REFERENCES "hashframe"."contents"("digest") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "hashframe"."looks" ADD CONSTRAINT "looks_digest_contents_digest_fk" FOREIGN KEY ("digest") REFERENCES "hashframe"."contents"("digest") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "hashframe"."variants" ADD CONSTRAINT "variants_digest_contents_digest_fk" FOREIGN KEY ("digest") REFERENCES "hashframe"."contents"("digest") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "assets_by_time" ON "hashframe"."assets" USING btree ("created_at","sequence") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_by_size" ON "hashframe"."assets" USING btree ("bytes","sequence") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_of_owner_by_time" ON "hashframe"."assets" USING btree ("owner","created_at","sequence") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_of_owner_by_size" ON "hashframe"."assets" USING btree ("owner","bytes","sequence") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_public_by_time" ON "hashframe"."assets" USING btree ("created_at","sequence") WHERE deleted_at is null and visibility = 'PUBLIC';--> statement-breakpoint
CREATE INDEX "assets_public_by_size" ON "hashframe"."assets" USING btree ("bytes","sequence") WHERE deleted_at is null and visibility = 'PUBLIC';--> statement-breakpoint
CREATE INDEX "assets_of_collection" ON "hashframe"."assets" USING btree ("collection","created_at","sequence") WHERE deleted_at is null and collection is not null;--> statement-breakpoint
CREATE INDEX "assets_of_type" ON "hashframe"."assets" USING btree ("mime_type") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_of_content" ON "hashframe"."assets" USING btree ("digest","created_at","sequence");--> statement-breakpoint
CREATE INDEX "assets_by_name" ON "hashframe"."assets" USING btree ("owner","folded_name") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "assets_by_title" ON "hashframe"."assets" USING btree (md5(title)) WHERE deleted_at is null and title is not null;--> statement-breakpoint
CREATE INDEX "assets_by_field" ON "hashframe"."assets" USING gin ("fields" jsonb_path_ops) WHERE deleted_at is null and fields <> '[]';--> statement-breakpoint
CREATE INDEX "assets_deleted" ON "hashframe"."assets" USING btree ("deleted_at") WHERE deleted_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "assets_in_slot" ON "hashframe"."assets" USING btree ("owner","slot") WHERE deleted_at is null and slot is not null;--> statement-breakpoint
CREATE INDEX "contents_duplicated" ON "hashframe"."contents" USING btree ("saved_bytes","digest") WHERE copies > 1;--> statement-breakpoint
CREATE INDEX "contents_unused" ON "hashframe"."contents" USING btree ("digest") WHERE copies = 0;--> statement-breakpoint
CREATE INDEX "looks_by_cluster" ON "hashframe"."looks" USING btree ("cluster") WHERE cluster is not null;--> statement-breakpoint
CREATE INDEX "looks_band_0" ON "hashframe"."looks" USING btree (((hash >> 0) & 65535),"hash");--> statement-breakpoint
CREATE INDEX "looks_band_16" ON "hashframe"."looks" USING btree (((hash >> 16) & 65535),"hash");--> statement-breakpoint
CREATE INDEX "looks_band_32" ON "hashframe"."looks" USING btree (((hash >> 32) & 65535),"hash");--> statement-breakpoint
CREATE INDEX "looks_band_48" ON "hashframe"."looks" USING btree (((hash >> 48) & 65535),"hash");--> statement-breakpoint
CREATE INDEX "upload_log_by_time" ON "hashframe"."upload_log" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "upload_log_of_owner" ON "hashframe"."upload_log" USING btree ("owner","id");--> statement-breakpoint
CREATE INDEX "variants_by_use" ON "hashframe"."variants" USING btree ("used_at");