export const id=9085;export const ids=[9085];export const modules={79085:((e,o,t)=>{t.d(o,{D:()=>s});const s=Object.freeze({})})};
