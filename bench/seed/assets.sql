insert into hashframe.assets (
  id, digest, owner, policy, filename, title, description, fields, collection, visibility,
  created_at, updated_at, deleted_at, bytes, mime_type, is_image, folded_name, folded_text)
select left(translate(encode(sha256(int8send(-n)), 'base64'), '+/', 'Az'), 11), pg_temp.digest(content),
  -- Squared, so that a few owners hold much and most hold little.
  'user' || (power(pg_temp.pick(n, 6, 10000) / 10000.0::float8, 2) * (:assets / 200))::int,
  case when content % 20 = 7 then 'attachment' else 'image' end, filename, title, description,
  case when n % 10 = 3 then jsonb_build_array(jsonb_build_object('name', 'sku', 'value', 'A' || n)) else '[]' end,
  case when n % 3 = 0 then pg_temp.word(n, 7) end,
  (array['PUBLIC', 'PUBLIC', 'UNLISTED', 'UNLISTED', 'PRIVATE'])[1 + pg_temp.pick(n, 8, 5)],
  moment, moment, case when n % 100 = 55 then now() end,
  pg_temp.bytes(content), pg_temp.mime_type(content), content % 20 <> 7,
  lower(filename), lower(concat_ws(e'\n', filename, title, description))
from (
  select n, content,
    now() - interval '1000 days' * (1 - n / :assets::float8) as moment,
    case when n % 2 = 0 then 'IMG_' || pg_temp.pick(n, 9, 10000) else pg_temp.word(n, 10) || '-' || n end
      || '.' || replace(split_part(pg_temp.mime_type(content), '/', 2), 'jpeg', 'jpg') as filename,
    case when n % (:assets / 10) = 1 then 'The ' || :rare_word
      when n % 4 <> 0 then initcap(pg_temp.word(n, 11)) || ' by the ' || pg_temp.word(n, 12) end as title,
    case when n % 5 = 0 then concat_ws(' ', 'A', pg_temp.word(n, 13), 'and a', pg_temp.word(n, 14), 'near the',
      pg_temp.word(n, 15), 'in', 1990 + n % 35) end as description
  from generate_series(1, :assets) n,
    lateral (select case when n % 10 = 0 then 10 * pg_temp.pick(n, 16, n / 10) + 3 else n end as content) chosen
  offset 0
) made;
