floatingTags: [major]
