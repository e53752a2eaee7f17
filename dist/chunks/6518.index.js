export const id=6518;export const ids=[6518];export const modules={26518:((o,t,s)=>{s.d(t,{VERSION:()=>c});const c="1.0.0"})};
