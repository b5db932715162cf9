FROM node:26-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --omit=dev
# The image has no source, so it needs no compiler.
RUN cd node_modules && rm -r typescript @typescript esbuild @esbuild

FROM node:26-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/start.cjs ./
COPY --from=build /app/scripts/runebox.js scripts/
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/course course
COPY --from=build /app/examples examples
COPY --from=build /app/puzzles puzzles
RUN install -d -o node -g node /app/data
USER node
VOLUME /app/data
ENTRYPOINT ["node", "dist/bin/runebox.js"]
CMD ["serve"]
