spec: schema.graphql
baseline: file:baseline.graphql
graphql-auth: [Query.me, Mutation.*]
