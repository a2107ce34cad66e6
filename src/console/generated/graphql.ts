/* eslint-disable */
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A whole number of bytes, as a JSON number. May pass 2^31. */
  ByteCount: { input: number; output: number; }
  /** ISO 8601, UTC. */
  DateTime: { input: string; output: string; }
  Upload: { input: File | Blob; output: File | Blob; }
};

/** One upload: a name and details that point at stored bytes. */
export type Asset = {
  collection?: Maybe<Scalars['String']['output']>;
  content: Content;
  createdAt: Scalars['DateTime']['output'];
  description?: Maybe<Scalars['String']['output']>;
  fields: Array<Field>;
  /** As the uploader named it, without folders or control characters. */
  filename: Scalars['String']['output'];
  /** Eleven random letters and digits. */
  id: Scalars['ID']['output'];
  /** The uploaded bytes exactly. Null for other people when they hold a location. */
  originalUrl?: Maybe<Scalars['String']['output']>;
  /** Null unless the caller is the owner or an admin. */
  owner?: Maybe<Scalars['String']['output']>;
  slot?: Maybe<Scalars['String']['output']>;
  title?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  url: Scalars['String']['output'];
  visibility: Visibility;
};


/** One upload: a name and details that point at stored bytes. */
export type AssetOriginalUrlArgs = {
  download?: InputMaybe<Scalars['Boolean']['input']>;
};

export type AssetConnection = {
  __typename?: 'AssetConnection';
  nodes: Array<Asset>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AssetDeleted = {
  __typename?: 'AssetDeleted';
  id: Scalars['ID']['output'];
};

export type AssetFilter = {
  collection?: InputMaybe<Scalars['String']['input']>;
  createdAfter?: InputMaybe<Scalars['DateTime']['input']>;
  createdBefore?: InputMaybe<Scalars['DateTime']['input']>;
  /** A type or a group: `image/png`, `video`. */
  mimeType?: InputMaybe<Scalars['String']['input']>;
  owner?: InputMaybe<Scalars['String']['input']>;
  /** Part of the file name, title or description, in any letter case. */
  search?: InputMaybe<Scalars['String']['input']>;
  sha256?: InputMaybe<Scalars['String']['input']>;
};

export type AssetOrder =
  | 'LARGEST'
  | 'NEWEST'
  | 'OLDEST';

export type AssetSaved = {
  __typename?: 'AssetSaved';
  asset: Asset;
  deduplicated: Scalars['Boolean']['output'];
};

export type AssetUpdated = {
  __typename?: 'AssetUpdated';
  asset: Asset;
};

export type Attachment = Asset & {
  __typename?: 'Attachment';
  collection?: Maybe<Scalars['String']['output']>;
  content: Content;
  createdAt: Scalars['DateTime']['output'];
  description?: Maybe<Scalars['String']['output']>;
  fields: Array<Field>;
  filename: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  originalUrl?: Maybe<Scalars['String']['output']>;
  owner?: Maybe<Scalars['String']['output']>;
  slot?: Maybe<Scalars['String']['output']>;
  title?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  url: Scalars['String']['output'];
  visibility: Visibility;
};


export type AttachmentOriginalUrlArgs = {
  download?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ChecksumError = ValidationError & {
  __typename?: 'ChecksumError';
  actualHash: Scalars['String']['output'];
  algorithm: Scalars['String']['output'];
  code: ValidationCode;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

export type ClaimUploadInput = {
  details?: InputMaybe<DetailsInput>;
  policy?: InputMaybe<Scalars['String']['input']>;
  sha256?: InputMaybe<Scalars['String']['input']>;
  uploadUrl: Scalars['String']['input'];
};

export type ClaimUploadResult = AssetSaved | NotFound | ValidationFailure;

export type Collection = {
  __typename?: 'Collection';
  count: Scalars['Int']['output'];
  name: Scalars['String']['output'];
};

/** `existing` is null when the caller may not see it. */
export type ConflictError = ValidationError & {
  __typename?: 'ConflictError';
  code: ValidationCode;
  existing?: Maybe<Asset>;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

/** Stored bytes, kept once however many assets point at them. */
export type Content = {
  __typename?: 'Content';
  bytes: Scalars['ByteCount']['output'];
  /** Where it lies in the store: ab/cd/abcd... */
  key: Scalars['String']['output'];
  /** Found from the bytes, never taken from the client. */
  mimeType: Scalars['String']['output'];
  /** Lower-case hex. */
  sha256: Scalars['String']['output'];
};

/** In displayed pixels of the original; applied before resizing. */
export type CropInput = {
  height: Scalars['Int']['input'];
  left: Scalars['Int']['input'];
  top: Scalars['Int']['input'];
  width: Scalars['Int']['input'];
};

export type DeleteAssetResult = AssetDeleted | NotFound;

export type DetailsInput = {
  collection?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  fields?: InputMaybe<Array<FieldInput>>;
  /** Replaces the name that came with the file. */
  filename?: InputMaybe<Scalars['String']['input']>;
  focalPoint?: InputMaybe<FocalPointInput>;
  /** Deletes the asset that holds the slot; without it a held slot is a ConflictError. */
  replace?: InputMaybe<Scalars['Boolean']['input']>;
  /** A name that one asset per owner holds, such as `avatar`. */
  slot?: InputMaybe<Scalars['String']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Visibility>;
};

export type DimensionsError = ValidationError & {
  __typename?: 'DimensionsError';
  code: ValidationCode;
  height: Scalars['Int']['output'];
  maxHeight?: Maybe<Scalars['Int']['output']>;
  maxWidth?: Maybe<Scalars['Int']['output']>;
  message: Scalars['String']['output'];
  minHeight?: Maybe<Scalars['Int']['output']>;
  minWidth?: Maybe<Scalars['Int']['output']>;
  path: Array<Scalars['String']['output']>;
  width: Scalars['Int']['output'];
};

export type DuplicateGroup = {
  __typename?: 'DuplicateGroup';
  assets: AssetConnection;
  content: Content;
  copies: Scalars['Int']['output'];
  savedBytes: Scalars['ByteCount']['output'];
};


export type DuplicateGroupAssetsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type DuplicateGroupConnection = {
  __typename?: 'DuplicateGroupConnection';
  nodes: Array<DuplicateGroup>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ExtensionError = ValidationError & {
  __typename?: 'ExtensionError';
  allowedExtensions: Array<Scalars['String']['output']>;
  code: ValidationCode;
  extension?: Maybe<Scalars['String']['output']>;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

export type Field = {
  __typename?: 'Field';
  name: Scalars['String']['output'];
  value: Scalars['String']['output'];
};

export type FieldInput = {
  name: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type FileCountError = ValidationError & {
  __typename?: 'FileCountError';
  actualFiles: Scalars['Int']['output'];
  code: ValidationCode;
  maxFiles?: Maybe<Scalars['Int']['output']>;
  message: Scalars['String']['output'];
  minFiles?: Maybe<Scalars['Int']['output']>;
  path: Array<Scalars['String']['output']>;
};

/** `actualBytes` is null when reading stopped at the limit. */
export type FileSizeError = ValidationError & {
  __typename?: 'FileSizeError';
  actualBytes?: Maybe<Scalars['ByteCount']['output']>;
  code: ValidationCode;
  maxBytes?: Maybe<Scalars['ByteCount']['output']>;
  message: Scalars['String']['output'];
  minBytes?: Maybe<Scalars['ByteCount']['output']>;
  path: Array<Scalars['String']['output']>;
};

/** CONTAIN pads to the box; INSIDE fits within it. */
export type Fit =
  | 'CONTAIN'
  | 'COVER'
  | 'INSIDE';

/** From the top left, 0 to 1. */
export type FocalPoint = {
  __typename?: 'FocalPoint';
  x: Scalars['Float']['output'];
  y: Scalars['Float']['output'];
};

export type FocalPointInput = {
  x: Scalars['Float']['input'];
  y: Scalars['Float']['input'];
};

/** Without one: the focal point if set, else CENTER. */
export type Gravity =
  | 'BOTTOM'
  | 'CENTER'
  | 'LEFT'
  | 'RIGHT'
  | 'SMART'
  | 'TOP';

export type Image = Asset & {
  __typename?: 'Image';
  collection?: Maybe<Scalars['String']['output']>;
  content: Content;
  createdAt: Scalars['DateTime']['output'];
  description?: Maybe<Scalars['String']['output']>;
  /** #rrggbb */
  dominantColor: Scalars['String']['output'];
  fields: Array<Field>;
  filename: Scalars['String']['output'];
  focalPoint?: Maybe<FocalPoint>;
  frames: Scalars['Int']['output'];
  hasAlpha: Scalars['Boolean']['output'];
  height: Scalars['Int']['output'];
  id: Scalars['ID']['output'];
  originalUrl?: Maybe<Scalars['String']['output']>;
  owner?: Maybe<Scalars['String']['output']>;
  /** A tiny data: URL to show while the picture loads. */
  placeholder: Scalars['String']['output'];
  /** Images that the caller may list and that show the same picture, closest first. */
  similar: Array<Image>;
  slot?: Maybe<Scalars['String']['output']>;
  /** Ready for the srcset attribute; its descriptors are the true widths. */
  srcset: Scalars['String']['output'];
  /** Base64. */
  thumbhash: Scalars['String']['output'];
  /**
   * No preset and no size gives the preset `thumbnail`: 150 x 150, COVER. One side
   * given keeps the proportions. Only SVG is enlarged: a COVER box larger than the
   * picture shrinks, keeping its shape. Defaults: COVER, WEBP, quality 80, animated.
   */
  thumbnail: Variant;
  title?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  /** Always fit for an <img>: the original where browsers show it and it holds no location, else a full-size variant. */
  url: Scalars['String']['output'];
  visibility: Visibility;
  /** As displayed, after orientation; of one frame. */
  width: Scalars['Int']['output'];
};


export type ImageOriginalUrlArgs = {
  download?: InputMaybe<Scalars['Boolean']['input']>;
};


export type ImageSimilarArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ImageSrcsetArgs = {
  aspectRatio?: InputMaybe<Scalars['Float']['input']>;
  format?: InputMaybe<ImageFormat>;
  widths?: InputMaybe<Array<Scalars['Int']['input']>>;
};


export type ImageThumbnailArgs = {
  animated?: InputMaybe<Scalars['Boolean']['input']>;
  crop?: InputMaybe<CropInput>;
  fit?: InputMaybe<Fit>;
  format?: InputMaybe<ImageFormat>;
  gravity?: InputMaybe<Gravity>;
  height?: InputMaybe<Scalars['Int']['input']>;
  preset?: InputMaybe<Scalars['String']['input']>;
  quality?: InputMaybe<Scalars['Int']['input']>;
  width?: InputMaybe<Scalars['Int']['input']>;
};

export type ImageConnection = {
  __typename?: 'ImageConnection';
  nodes: Array<Image>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

/** AUTO follows the Accept header. */
export type ImageFormat =
  | 'AUTO'
  | 'AVIF'
  | 'GIF'
  | 'JPEG'
  | 'PNG'
  | 'WEBP';

export type MediaTypeError = ValidationError & {
  __typename?: 'MediaTypeError';
  allowedTypes: Array<Scalars['String']['output']>;
  code: ValidationCode;
  detectedType?: Maybe<Scalars['String']['output']>;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

export type Mutation = {
  __typename?: 'Mutation';
  /** Turns a finished tus upload into an asset. */
  claimUpload: ClaimUploadResult;
  /** Admin. The secret is shown this once. */
  createApiKey: NewApiKey;
  /** Hides the asset and its URLs. It can be restored until the retention period ends. */
  deleteAsset: DeleteAssetResult;
  restoreAsset: RestoreAssetResult;
  /** A new asset from bytes that the caller already holds, with no upload. NotFound otherwise, whoever else holds them. */
  reuseContent: ReuseContentResult;
  revokeApiKey: Scalars['Boolean']['output'];
  /** A field left out stays; null clears it. */
  updateAsset: UpdateAssetResult;
  /** Any file that the policy allows: PDF, video, archive, text. An image comes back as an Image. */
  uploadFile: UploadFileResult;
  uploadImage: UploadImageResult;
  /** One result per input, in order. A refused file does not stop the others. */
  uploadImages: Array<UploadImageResult>;
};


export type MutationClaimUploadArgs = {
  input: ClaimUploadInput;
};


export type MutationCreateApiKeyArgs = {
  owner: Scalars['String']['input'];
  role?: InputMaybe<Role>;
};


export type MutationDeleteAssetArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRestoreAssetArgs = {
  id: Scalars['ID']['input'];
};


export type MutationReuseContentArgs = {
  input: ReuseContentInput;
};


export type MutationRevokeApiKeyArgs = {
  id: Scalars['ID']['input'];
};


export type MutationUpdateAssetArgs = {
  input: UpdateAssetInput;
};


export type MutationUploadFileArgs = {
  input: UploadInput;
};


export type MutationUploadImageArgs = {
  input: UploadInput;
};


export type MutationUploadImagesArgs = {
  inputs: Array<UploadInput>;
};

export type NearDuplicateGroup = {
  __typename?: 'NearDuplicateGroup';
  /** One per content, the most pixels first. */
  images: Array<Image>;
  /** What keeping only the first would free. */
  reclaimableBytes: Scalars['ByteCount']['output'];
};


export type NearDuplicateGroupImagesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type NearDuplicateGroupConnection = {
  __typename?: 'NearDuplicateGroupConnection';
  nodes: Array<NearDuplicateGroup>;
  pageInfo: PageInfo;
};

export type NewApiKey = {
  __typename?: 'NewApiKey';
  id: Scalars['ID']['output'];
  secret: Scalars['String']['output'];
};

export type NotFound = {
  __typename?: 'NotFound';
  message: Scalars['String']['output'];
};

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type Policy = {
  __typename?: 'Policy';
  accept: Array<Scalars['String']['output']>;
  maxBytes: Scalars['ByteCount']['output'];
  maxFiles: Scalars['Int']['output'];
  name: Scalars['String']['output'];
};

export type Query = {
  __typename?: 'Query';
  /** Null when there is none, or the caller may not see it. */
  asset?: Maybe<Asset>;
  /** `owner` defaults to the caller. */
  assetInSlot?: Maybe<Asset>;
  /** Guests get PUBLIC assets, users those and their own, admins all. At most 200 a page, 50 by default. */
  assets: AssetConnection;
  collections: Array<Collection>;
  /** Admin. Contents held by two or more assets, the largest saving first. */
  duplicates: DuplicateGroupConnection;
  image?: Maybe<Image>;
  images: ImageConnection;
  /** Admin. Different bytes that show the same picture. */
  nearDuplicates: NearDuplicateGroupConnection;
  policies: Array<Policy>;
  /** What a form needs to refuse a file before sending it. */
  policy?: Maybe<Policy>;
  /** Admin. */
  storageStats: StorageStats;
  viewer: Viewer;
};


export type QueryAssetArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAssetInSlotArgs = {
  owner?: InputMaybe<Scalars['String']['input']>;
  slot: Scalars['String']['input'];
};


export type QueryAssetsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AssetFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<AssetOrder>;
};


export type QueryDuplicatesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  minCopies?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryImageArgs = {
  id: Scalars['ID']['input'];
};


export type QueryImagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AssetFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  order?: InputMaybe<AssetOrder>;
};


export type QueryNearDuplicatesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPolicyArgs = {
  name: Scalars['String']['input'];
};

export type QuotaError = ValidationError & {
  __typename?: 'QuotaError';
  code: ValidationCode;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
  quotaBytes: Scalars['ByteCount']['output'];
  usedBytes: Scalars['ByteCount']['output'];
};

export type RestoreAssetResult = AssetUpdated | NotFound | ValidationFailure;

export type ReuseContentInput = {
  details?: InputMaybe<DetailsInput>;
  filename: Scalars['String']['input'];
  policy?: InputMaybe<Scalars['String']['input']>;
  sha256: Scalars['String']['input'];
};

export type ReuseContentResult = AssetSaved | NotFound | ValidationFailure;

export type Role =
  | 'ADMIN'
  | 'GUEST'
  | 'USER';

/** A field rule, a word count or a rule of the host application. */
export type RuleError = ValidationError & {
  __typename?: 'RuleError';
  code: ValidationCode;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
  rule: Scalars['String']['output'];
};

export type StorageStats = {
  __typename?: 'StorageStats';
  assets: Scalars['Int']['output'];
  contents: Scalars['Int']['output'];
  savedBytes: Scalars['ByteCount']['output'];
  storedBytes: Scalars['ByteCount']['output'];
  /** What the assets would take without deduplication. */
  uploadedBytes: Scalars['ByteCount']['output'];
  variantBytes: Scalars['ByteCount']['output'];
  variants: Scalars['Int']['output'];
};

export type UnreadableFileError = ValidationError & {
  __typename?: 'UnreadableFileError';
  code: ValidationCode;
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

export type UpdateAssetInput = {
  details: DetailsInput;
  id: Scalars['ID']['input'];
};

export type UpdateAssetResult = AssetUpdated | NotFound | ValidationFailure;

export type UploadFileResult = AssetSaved | ValidationFailure;

export type UploadImageResult = UploadImageSuccess | ValidationFailure;

export type UploadImageSuccess = {
  __typename?: 'UploadImageSuccess';
  /** The caller already held these bytes (for an admin: anyone did). */
  deduplicated: Scalars['Boolean']['output'];
  image: Image;
};

export type UploadInput = {
  details?: InputMaybe<DetailsInput>;
  file: Scalars['Upload']['input'];
  /** Defaults to `image` for the image mutations and `attachment` for uploadFile. */
  policy?: InputMaybe<Scalars['String']['input']>;
  /** When given, the bytes must hash to it. */
  sha256?: InputMaybe<Scalars['String']['input']>;
};

export type ValidationCode =
  | 'ASPECT_RATIO'
  | 'CHECKSUM_MISMATCH'
  | 'CORRUPT_FILE'
  | 'CUSTOM'
  | 'DUPLICATE_CONTENT'
  | 'EXTENSION_MISMATCH'
  | 'EXTENSION_NOT_ALLOWED'
  | 'FILE_EMPTY'
  | 'FILE_MISSING'
  | 'FILE_TOO_LARGE'
  | 'FILE_TOO_SMALL'
  | 'IMAGE_TOO_LARGE'
  | 'IMAGE_TOO_SMALL'
  | 'INVALID_VALUE'
  | 'NOT_UNIQUE'
  | 'QUOTA_EXCEEDED'
  | 'REFERENCE_NOT_FOUND'
  | 'REQUIRED'
  | 'SLOT_TAKEN'
  | 'TOO_FEW_FILES'
  | 'TOO_MANY_FILES'
  | 'TOTAL_TOO_LARGE'
  | 'TOTAL_TOO_SMALL'
  | 'UNSUPPORTED_TYPE'
  | 'WORD_COUNT';

export type ValidationError = {
  code: ValidationCode;
  /** For the person at the form, in the language of Accept-Language. */
  message: Scalars['String']['output'];
  /** Within the input: ["file"], ["details", "title"], ["details", "fields", "sku"]. */
  path: Array<Scalars['String']['output']>;
};

/** Every rule that failed, not only the first. */
export type ValidationFailure = {
  __typename?: 'ValidationFailure';
  errors: Array<ValidationError>;
  filename?: Maybe<Scalars['String']['output']>;
  message: Scalars['String']['output'];
};

/** Only `bytes`, or a GET of `url`, renders it. `width` and `height` are what the file will measure. */
export type Variant = {
  __typename?: 'Variant';
  bytes: Scalars['ByteCount']['output'];
  format: ImageFormat;
  height: Scalars['Int']['output'];
  url: Scalars['String']['output'];
  width: Scalars['Int']['output'];
};

export type Viewer = {
  __typename?: 'Viewer';
  owner?: Maybe<Scalars['String']['output']>;
  quotaBytes?: Maybe<Scalars['ByteCount']['output']>;
  role: Role;
  usedBytes: Scalars['ByteCount']['output'];
};

export type Visibility =
  /** Owner and admins only; its URLs expire. */
  | 'PRIVATE'
  /** Also in guests' listings and in feeds. */
  | 'PUBLIC'
  /** The default: anyone who has its id or URL. */
  | 'UNLISTED';

type Card_Attachment_Fragment = { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } };

type Card_Image_Fragment = { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } };

export type CardFragment =
  | Card_Attachment_Fragment
  | Card_Image_Fragment
;

export type RefusalFragment = { __typename?: 'ValidationFailure', errors: Array<
    | { __typename?: 'ChecksumError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'ConflictError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'DimensionsError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'ExtensionError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'FileCountError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'FileSizeError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'MediaTypeError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'QuotaError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'RuleError', code: ValidationCode, message: string, path: Array<string> }
    | { __typename?: 'UnreadableFileError', code: ValidationCode, message: string, path: Array<string> }
  > };

export type DeleteAssetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteAssetMutation = { __typename?: 'Mutation', deleteAsset:
    | { __typename: 'AssetDeleted' }
    | { __typename: 'NotFound' }
   };

export type RestoreAssetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RestoreAssetMutation = { __typename?: 'Mutation', restoreAsset:
    | { __typename: 'AssetUpdated' }
    | { __typename: 'NotFound', message: string }
    | { __typename: 'ValidationFailure', message: string }
   };

export type DetailQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DetailQuery = { __typename?: 'Query', asset?:
    | { __typename: 'Attachment', description?: string | null, url: string, originalUrl?: string | null, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, fields: Array<{ __typename?: 'Field', name: string, value: string }>, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
    | { __typename: 'Image', frames: number, description?: string | null, url: string, originalUrl?: string | null, width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, large: string, similar: Array<{ __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }>, fields: Array<{ __typename?: 'Field', name: string, value: string }>, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
   | null };

type Full_Attachment_Fragment = { __typename: 'Attachment', description?: string | null, url: string, originalUrl?: string | null, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, fields: Array<{ __typename?: 'Field', name: string, value: string }>, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } };

type Full_Image_Fragment = { __typename: 'Image', frames: number, description?: string | null, url: string, originalUrl?: string | null, width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, large: string, similar: Array<{ __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }>, fields: Array<{ __typename?: 'Field', name: string, value: string }>, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } };

export type FullFragment =
  | Full_Attachment_Fragment
  | Full_Image_Fragment
;

export type VariantQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  width?: InputMaybe<Scalars['Int']['input']>;
  height?: InputMaybe<Scalars['Int']['input']>;
  fit?: InputMaybe<Fit>;
  gravity?: InputMaybe<Gravity>;
  format?: InputMaybe<ImageFormat>;
  quality?: InputMaybe<Scalars['Int']['input']>;
}>;


export type VariantQuery = { __typename?: 'Query', image?: { __typename?: 'Image', thumbnail: { __typename?: 'Variant', url: string, width: number, height: number, format: ImageFormat, bytes: number } } | null };

export type UpdateAssetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  details: DetailsInput;
}>;


export type UpdateAssetMutation = { __typename?: 'Mutation', updateAsset:
    | { __typename: 'AssetUpdated' }
    | { __typename: 'NotFound', message: string }
    | { __typename: 'ValidationFailure', errors: Array<
        | { __typename?: 'ChecksumError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ConflictError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'DimensionsError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ExtensionError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileCountError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileSizeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'MediaTypeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'QuotaError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'RuleError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'UnreadableFileError', code: ValidationCode, message: string, path: Array<string> }
      > }
   };

export type StorageStatsQueryVariables = Exact<{ [key: string]: never; }>;


export type StorageStatsQuery = { __typename?: 'Query', storageStats: { __typename?: 'StorageStats', assets: number, contents: number, uploadedBytes: number, storedBytes: number, savedBytes: number, variantBytes: number } };

export type ExactDuplicatesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ExactDuplicatesQuery = { __typename?: 'Query', duplicates: { __typename?: 'DuplicateGroupConnection', pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<{ __typename?: 'DuplicateGroup', copies: number, savedBytes: number, content: { __typename?: 'Content', sha256: string }, assets: { __typename?: 'AssetConnection', nodes: Array<
          | { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
          | { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
        > } }> } };

export type NearDuplicatesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type NearDuplicatesQuery = { __typename?: 'Query', nearDuplicates: { __typename?: 'NearDuplicateGroupConnection', pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<{ __typename?: 'NearDuplicateGroup', reclaimableBytes: number, images: Array<{ __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }> }> } };

export type CopiesQueryVariables = Exact<{
  sha256: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type CopiesQuery = { __typename?: 'Query', assets: { __typename?: 'AssetConnection', pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<
      | { __typename?: 'Attachment', id: string, filename: string, owner?: string | null, collection?: string | null }
      | { __typename?: 'Image', id: string, filename: string, owner?: string | null, collection?: string | null }
    > } };

type Copy_Attachment_Fragment = { __typename?: 'Attachment', id: string, filename: string, owner?: string | null, collection?: string | null };

type Copy_Image_Fragment = { __typename?: 'Image', id: string, filename: string, owner?: string | null, collection?: string | null };

export type CopyFragment =
  | Copy_Attachment_Fragment
  | Copy_Image_Fragment
;

export type GalleryQueryVariables = Exact<{
  filter?: InputMaybe<AssetFilter>;
  order?: InputMaybe<AssetOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GalleryQuery = { __typename?: 'Query', assets: { __typename?: 'AssetConnection', totalCount: number, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<
      | { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
      | { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
    > } };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { __typename?: 'Query', viewer: { __typename?: 'Viewer', role: Role, owner?: string | null, usedBytes: number, quotaBytes?: number | null }, policies: Array<{ __typename?: 'Policy', name: string, maxBytes: number }>, collections: Array<{ __typename?: 'Collection', name: string, count: number }> };

export type RoleQueryVariables = Exact<{ [key: string]: never; }>;


export type RoleQuery = { __typename?: 'Query', viewer: { __typename?: 'Viewer', role: Role } };

export type UploadFileMutationVariables = Exact<{
  input: UploadInput;
}>;


export type UploadFileMutation = { __typename?: 'Mutation', uploadFile:
    | { __typename: 'AssetSaved', deduplicated: boolean, asset:
        | { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
        | { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
       }
    | { __typename: 'ValidationFailure', errors: Array<
        | { __typename?: 'ChecksumError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ConflictError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'DimensionsError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ExtensionError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileCountError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileSizeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'MediaTypeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'QuotaError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'RuleError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'UnreadableFileError', code: ValidationCode, message: string, path: Array<string> }
      > }
   };

export type ReuseContentMutationVariables = Exact<{
  input: ReuseContentInput;
}>;


export type ReuseContentMutation = { __typename?: 'Mutation', reuseContent:
    | { __typename: 'AssetSaved', deduplicated: boolean, asset:
        | { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
        | { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
       }
    | { __typename: 'NotFound' }
    | { __typename: 'ValidationFailure', errors: Array<
        | { __typename?: 'ChecksumError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ConflictError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'DimensionsError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'ExtensionError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileCountError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'FileSizeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'MediaTypeError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'QuotaError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'RuleError', code: ValidationCode, message: string, path: Array<string> }
        | { __typename?: 'UnreadableFileError', code: ValidationCode, message: string, path: Array<string> }
      > }
   };

export type SavedFragment = { __typename?: 'AssetSaved', deduplicated: boolean, asset:
    | { __typename: 'Attachment', id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
    | { __typename: 'Image', width: number, height: number, placeholder: string, srcset: string, id: string, filename: string, title?: string | null, owner?: string | null, collection?: string | null, visibility: Visibility, createdAt: string, focalPoint?: { __typename?: 'FocalPoint', x: number, y: number } | null, content: { __typename?: 'Content', sha256: string, mimeType: string, bytes: number } }
   };

export const RefusalFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ValidationFailure"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"path"}}]}}]}}]} as unknown as DocumentNode<RefusalFragment, unknown>;
export const CardFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<CardFragment, unknown>;
export const FullFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Full"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"originalUrl"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"download"},"value":{"kind":"BooleanValue","value":true}}]},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"frames"}},{"kind":"Field","alias":{"kind":"Name","value":"large"},"name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"},{"kind":"IntValue","value":"1600"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"similar"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"8"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<FullFragment, unknown>;
export const CopyFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Copy"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}}]}}]} as unknown as DocumentNode<CopyFragment, unknown>;
export const SavedFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Saved"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AssetSaved"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deduplicated"}},{"kind":"Field","name":{"kind":"Name","value":"asset"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<SavedFragment, unknown>;
export const DeleteAssetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteAsset"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteAsset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<DeleteAssetMutation, DeleteAssetMutationVariables>;
export const RestoreAssetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RestoreAsset"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"restoreAsset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ValidationFailure"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"NotFound"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<RestoreAssetMutation, RestoreAssetMutationVariables>;
export const DetailDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Detail"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"asset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Full"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Full"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"originalUrl"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"download"},"value":{"kind":"BooleanValue","value":true}}]},{"kind":"Field","name":{"kind":"Name","value":"fields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"frames"}},{"kind":"Field","alias":{"kind":"Name","value":"large"},"name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"},{"kind":"IntValue","value":"1600"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"similar"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"8"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}}]}}]} as unknown as DocumentNode<DetailQuery, DetailQueryVariables>;
export const VariantDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Variant"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"width"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"height"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"fit"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Fit"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"gravity"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Gravity"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"format"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ImageFormat"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"quality"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"image"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"thumbnail"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"width"},"value":{"kind":"Variable","name":{"kind":"Name","value":"width"}}},{"kind":"Argument","name":{"kind":"Name","value":"height"},"value":{"kind":"Variable","name":{"kind":"Name","value":"height"}}},{"kind":"Argument","name":{"kind":"Name","value":"fit"},"value":{"kind":"Variable","name":{"kind":"Name","value":"fit"}}},{"kind":"Argument","name":{"kind":"Name","value":"gravity"},"value":{"kind":"Variable","name":{"kind":"Name","value":"gravity"}}},{"kind":"Argument","name":{"kind":"Name","value":"format"},"value":{"kind":"Variable","name":{"kind":"Name","value":"format"}}},{"kind":"Argument","name":{"kind":"Name","value":"quality"},"value":{"kind":"Variable","name":{"kind":"Name","value":"quality"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}}]}}]}}]} as unknown as DocumentNode<VariantQuery, VariantQueryVariables>;
export const UpdateAssetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateAsset"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"details"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DetailsInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateAsset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"details"},"value":{"kind":"Variable","name":{"kind":"Name","value":"details"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"NotFound"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ValidationFailure"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"path"}}]}}]}}]} as unknown as DocumentNode<UpdateAssetMutation, UpdateAssetMutationVariables>;
export const StorageStatsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"StorageStats"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"storageStats"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assets"}},{"kind":"Field","name":{"kind":"Name","value":"contents"}},{"kind":"Field","name":{"kind":"Name","value":"uploadedBytes"}},{"kind":"Field","name":{"kind":"Name","value":"storedBytes"}},{"kind":"Field","name":{"kind":"Name","value":"savedBytes"}},{"kind":"Field","name":{"kind":"Name","value":"variantBytes"}}]}}]}}]} as unknown as DocumentNode<StorageStatsQuery, StorageStatsQueryVariables>;
export const ExactDuplicatesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExactDuplicates"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"duplicates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"6"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"copies"}},{"kind":"Field","name":{"kind":"Name","value":"savedBytes"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}}]}},{"kind":"Field","name":{"kind":"Name","value":"assets"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"12"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<ExactDuplicatesQuery, ExactDuplicatesQueryVariables>;
export const NearDuplicatesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"NearDuplicates"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nearDuplicates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"6"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reclaimableBytes"}},{"kind":"Field","name":{"kind":"Name","value":"images"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"50"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<NearDuplicatesQuery, NearDuplicatesQueryVariables>;
export const CopiesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Copies"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sha256"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assets"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"sha256"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sha256"}}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Copy"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Copy"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}}]}}]} as unknown as DocumentNode<CopiesQuery, CopiesQueryVariables>;
export const GalleryDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Gallery"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"AssetFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"order"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"AssetOrder"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assets"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"order"},"value":{"kind":"Variable","name":{"kind":"Name","value":"order"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"40"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}}]} as unknown as DocumentNode<GalleryQuery, GalleryQueryVariables>;
export const SessionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Session"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"usedBytes"}},{"kind":"Field","name":{"kind":"Name","value":"quotaBytes"}}]}},{"kind":"Field","name":{"kind":"Name","value":"policies"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"maxBytes"}}]}},{"kind":"Field","name":{"kind":"Name","value":"collections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]} as unknown as DocumentNode<SessionQuery, SessionQueryVariables>;
export const RoleDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}}]}}]}}]} as unknown as DocumentNode<RoleQuery, RoleQueryVariables>;
export const UploadFileDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UploadFile"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UploadInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"uploadFile"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Saved"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Saved"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AssetSaved"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deduplicated"}},{"kind":"Field","name":{"kind":"Name","value":"asset"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ValidationFailure"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"path"}}]}}]}}]} as unknown as DocumentNode<UploadFileMutation, UploadFileMutationVariables>;
export const ReuseContentDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReuseContent"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ReuseContentInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reuseContent"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Saved"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Card"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Asset"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"filename"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"owner"}},{"kind":"Field","name":{"kind":"Name","value":"collection"}},{"kind":"Field","name":{"kind":"Name","value":"visibility"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"content"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sha256"}},{"kind":"Field","name":{"kind":"Name","value":"mimeType"}},{"kind":"Field","name":{"kind":"Name","value":"bytes"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Image"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"width"}},{"kind":"Field","name":{"kind":"Name","value":"height"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}},{"kind":"Field","name":{"kind":"Name","value":"srcset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"widths"},"value":{"kind":"ListValue","values":[{"kind":"IntValue","value":"160"},{"kind":"IntValue","value":"320"},{"kind":"IntValue","value":"640"},{"kind":"IntValue","value":"960"}]}}]},{"kind":"Field","name":{"kind":"Name","value":"focalPoint"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"x"}},{"kind":"Field","name":{"kind":"Name","value":"y"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Saved"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AssetSaved"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deduplicated"}},{"kind":"Field","name":{"kind":"Name","value":"asset"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Card"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ValidationFailure"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"path"}}]}}]}}]} as unknown as DocumentNode<ReuseContentMutation, ReuseContentMutationVariables>;