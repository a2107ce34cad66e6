# Untested: this file has not been built with a container engine.
# Debian rather than Alpine, because the embedded PostgreSQL needs glibc.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
# Installing also builds.
RUN npm ci && npm prune --omit=dev

FROM node:22-bookworm-slim
# For the text in SVG pictures.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends fontconfig-config fonts-dejavu-core \
  && rm -rf /var/lib/apt/lists/*
# PostgreSQL runs neither as root nor under a user id without a name.
RUN useradd --uid 10001 --user-group --create-home hashframe \
  && install -d -o hashframe -g hashframe /data \
  && ln -s /app/dist/cli/main.js /usr/local/bin/hashframe
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/drizzle drizzle
COPY --from=build /app/schema schema
COPY --from=build /app/dist dist

ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 HASHFRAME_DATA=/data
USER hashframe
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["hashframe"]
CMD ["serve"]
