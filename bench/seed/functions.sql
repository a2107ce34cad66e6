-- Every value derives from the row number, so that no join is needed and every run gets the same library.
create function pg_temp.pick(n bigint, salt int, range int) returns int language sql immutable
  return (hashint8extended(n, salt) & 2147483647) % range;
create function pg_temp.word(n bigint, salt int) returns text language sql immutable
  return (:words)[1 + pg_temp.pick(n, salt, cardinality(:words))];
create function pg_temp.digest(content bigint) returns text language sql immutable
  return encode(sha256(int8send(content)), 'hex');
create function pg_temp.bytes(content bigint) returns int language sql immutable
  return 20000 + pg_temp.pick(content, 1, 6000000);
create function pg_temp.mime_type(content bigint) returns text language sql immutable
  return case content % 20 when 7 then 'application/pdf' when 8 then 'image/png' when 9 then 'image/webp' else 'image/jpeg' end;
