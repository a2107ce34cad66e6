# yaml-language-server: $schema=./schema/config.schema.json
#
# Copy this file to hashframe.yaml and run `hashframe config check`.
# docs/policies.md lists the rules, and docs/configuration.md every other key.

policies:
  # A PNG of exactly 160 x 160. Like every policy, it extends `image` unless it says otherwise.
  avatar:
    file:
      - { rule: mimeType, allow: [image/png], stop: true }
      - { rule: dimensions, minWidth: 160, maxWidth: 160, minHeight: 160, maxHeight: 160 }
      - rule: size
        max: 1MB
        message:
          en: "{filename} is {actual}; an avatar may be {max} at most."
          de: "{filename} ist {actual} groß; ein Avatar darf höchstens {max} haben."

  # Up to 15 pictures of 10 MB each in one uploadImages call.
  gallery:
    prerender: [card]
    batch:
      - { rule: count, max: 15 }
    file:
      - { rule: size, max: 10MB }
      - { rule: extension, allow: [jpg, jpeg, gif, bmp, png, webp] }
      - { rule: mimeType, allow: [image/jpeg, image/gif, image/bmp, image/png, image/webp] }

  # PDF or plain text, for uploadFile. A second report.pdf becomes report-2.pdf.
  document:
    extends: attachment
    file:
      - { rule: size, max: 25MB }
      - { rule: mimeType, allow: [application/pdf, text/plain], stop: true }
      - { rule: extensionMatchesContent }
      - { rule: wordCount, max: 50000 }
      - { rule: uniqueFilename, onConflict: number }
    fields:
      contact: [{ rule: email }]
      issued: [{ rule: date, format: YYYY-MM-DD }]

presets:
  card: { width: 600, height: 400, fit: COVER }

# A section applies when NODE_ENV has its name, on top of everything above.
environments:
  production:
    quotas:
      default: 5GB
