import {test,expect} from "vitest";import {FILES,READERS} from "./documents.ts";
test.each(Object.entries(FILES))("%s",(n,d)=>{expect(READERS[d.kind](d)).toEqual(d)})
