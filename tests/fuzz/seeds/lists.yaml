packages:
- &here .
- {location: lib, subdirs: [a, *here], extra-dep: true}
- location: {git: x}
extra-deps: [text-1.2, ../far, !include more.yaml]
