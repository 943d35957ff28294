/** A made-up class. One wish is misspelt, so that the sample shows a question. */
export const SAMPLE = `Name,Group,1st choice,2nd choice,3rd choice,Not with
Amara,girls,Chloé,Hana,Ines,
Ben,boys,Dev,Farid,Jonas,
Chloé,girls,Amra,Elif,Hana,
Dev,boys,Ben,Goran,Luca,Omar
Elif,girls,Hana,Chloé,Maya,
Farid,boys,Goran,Ben,Omar,
Goran,boys,Farid,Luca,Dev,
Hana,girls,Elif,Amara,Keira,
Ines,girls,Keira,Maya,Amara,
Jonas,boys,Luca,Ben,Quinn,
Keira,girls,Ines,Noor,Priya,
Luca,boys,Jonas,Dev,Sami,
Maya,girls,Noor,Ines,Elif,Rosa
Noor,girls,Priya,Maya,Keira,
Omar,boys,Quinn,Sami,Farid,
Priya,girls,Noor,Rosa,Tess,
Quinn,boys,Sami,Omar,Jonas,
Rosa,girls,Tess,Priya,Vera,
Sami,boys,Omar,Quinn,Umar,
Tess,girls,Rosa,Vera,Chloé,
Umar,boys,Sami,Goran,Wen,
Vera,girls,Amara,Tess,Rosa,
Wen,boys,Ben,Umar,,
`;
