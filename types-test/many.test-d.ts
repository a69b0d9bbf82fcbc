import { expectType } from "tsd";
import { curry, params } from "invocations";

// 32 parameters, bound one at a time, stay within the compiler's depth limit.
type Eight = [a: number, b: string, c: number, d: string, e: number, f: string, g: number, h: string];
declare function wide(...args: [...Eight, ...Eight, ...Eight, ...Eight, last?: boolean]): Date;

// prettier-ignore
const names = params(
  "p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7",
  "p8", "p9", "p10", "p11", "p12", "p13", "p14", "p15",
  "p16", "p17", "p18", "p19", "p20", "p21", "p22", "p23",
  "p24", "p25", "p26", "p27", "p28", "p29", "p30", "p31",
);
const plain = names.build(wide);
const general = names.params("last?").build(wide);

// prettier-ignore
expectType<Date>(plain
  .with({ p9: "" }).with({ p24: 0 }).with({ p14: 0 }).with({ p10: 0 })
  .with({ p28: 0 }).with({ p1: "" }).with({ p5: "" }).with({ p3: "" })
  .with({ p22: 0 }).with({ p21: "" }).with({ p13: "" }).with({ p12: 0 })
  .with({ p23: "" }).with({ p16: 0 }).with({ p27: "" }).with({ p6: 0 })
  .with({ p7: "" }).with({ p29: "" }).with({ p8: 0 }).with({ p25: "" })
  .with({ p0: 0 }).with({ p26: 0 }).with({ p2: 0 }).with({ p30: 0 })
  .with({ p20: 0 }).with({ p31: "" }).with({ p19: "" }).with({ p11: "" })
  .with({ p4: 0 }).with({ p17: "" }).with({ p18: 0 }).with({ p15: "" })
);

// prettier-ignore
expectType<Date>(general
  .with({ p31: "" }).with({ p30: 0 }).with({ p29: "" }).with({ p28: 0 })
  .with({ p27: "" }).with({ p26: 0 }).with({ p25: "" }).with({ p24: 0 })
  .with({ p23: "" }).with({ p22: 0 }).with({ p21: "" }).with({ p20: 0 })
  .with({ p19: "" }).with({ p18: 0 }).with({ p17: "" }).with({ p16: 0 })
  .with({ p15: "" }).with({ p14: 0 }).with({ p13: "" }).with({ p12: 0 })
  .with({ p11: "" }).with({ p10: 0 }).with({ p9: "" }).with({ p8: 0 })
  .with({ p7: "" }).with({ p6: 0 }).with({ p5: "" }).with({ p4: 0 })
  .with({ p3: "" }).with({ p2: 0 }).with({ p1: "" }).with({ p0: 0 })
);

// prettier-ignore
expectType<Date>(plain(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")
);

// prettier-ignore
expectType<Date>(curry(general)(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")(0)("")
);
